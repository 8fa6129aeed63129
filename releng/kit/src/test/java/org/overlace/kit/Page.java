package org.overlace.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The files that a page of the manual shows, each as a block under its name. */
record Page(Map<String, String> files) {
  private static final Pattern FILE =
      Pattern.compile("(?ms)^`([\\w./]+)`\\n\\n```\\w*\\n(.*?)^```$");

  static Page read(String name) throws IOException {
    var files = new LinkedHashMap<String, String>();
    FILE.matcher(Files.readString(Product.ROOT.resolve("docs").resolve(name)))
        .results()
        .forEach(block -> files.put(block.group(1), block.group(2)));
    return new Page(files);
  }

  /** Writes them to a folder, as a reader would. */
  Path typeInto(Path folder) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return folder;
  }
}
