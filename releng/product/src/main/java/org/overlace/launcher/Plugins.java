package org.overlace.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** The jars to start with: the product's own, and the usable ones of other vendors. */
final class Plugins {
  private final Set<Path> jars = new LinkedHashSet<>();
  private final Map<String, Path> byName = new HashMap<>();
  private final List<String> refusals = new ArrayList<>();

  /**
   * Of two plug-ins with one name the first counts, as on the command line.
   *
   * @param named those that --plugin gives
   */
  Plugins(Path home, List<Path> named) throws IOException {
    for (Path jar : jarsIn(home.resolve("plugins"))) {
      jars.add(jar);
      byName.put(String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", ""), jar);
    }
    var others = new ArrayList<>(jarsIn(home.resolve("dropins")));
    String more = System.getProperty("overlace.dropins");
    if (more != null) {
      others.addAll(jarsIn(Path.of(more).toAbsolutePath().normalize()));
    }
    others.addAll(named);
    others.stream().distinct().forEach(this::offer);
  }

  List<Path> jars() {
    return List.copyOf(jars);
  }

  /** A sentence for each jar that is left out. */
  List<String> refusals() {
    return refusals;
  }

  private static Set<Path> jarsIn(Path folder) throws IOException {
    var found = new TreeSet<Path>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, "*.jar")) {
        listing.forEach(found::add);
      }
    }
    return found;
  }

  private void offer(Path jar) {
    try (var file = new JarFile(jar.toFile())) {
      if (file.getEntry("plugin.xml") == null) {
        jars.add(jar);
        return;
      }
      String name = bundleName(file.getManifest());
      if (name == null) {
        refusals.add(jar + " cannot be used: its manifest has no Bundle-SymbolicName");
      } else if (byName.putIfAbsent(name, jar) == null) {
        jars.add(jar);
      } else {
        refusals.add(
            "Bundle %s is there twice: %s is used, and %s is not."
                .formatted(name, byName.get(name), jar));
      }
    } catch (IOException damaged) {
      refusals.add("The plug-in %s cannot be used: it is damaged, or is no jar.".formatted(jar));
    }
  }

  private static @Nullable String bundleName(@Nullable Manifest manifest) {
    String header =
        manifest == null ? null : manifest.getMainAttributes().getValue("Bundle-SymbolicName");
    return header == null ? null : header.split(";", 2)[0].strip();
  }
}
