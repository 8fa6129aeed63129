package org.overlace.language.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the models that may import a file, which a rename must change too. */
final class Neighbours {
  private static final int DEEPEST = 8;
  private static final int MOST_ENTRIES = 50_000;

  private final Set<Path> found = new LinkedHashSet<>();
  private int entries;

  private Neighbours() {}

  /** The models that are open, beside this one, or in the client's folders. */
  static Set<Path> of(OpenModel model, OpenModels open, List<Path> folders) {
    var neighbours = new Neighbours();
    open.all().forEach(other -> neighbours.found.add(other.path()));
    neighbours.search(model.path().resolveSibling("."), 0);
    folders.forEach(folder -> neighbours.search(folder, DEEPEST));
    return neighbours.found;
  }

  private void search(Path folder, int depth) {
    for (Path entry : list(folder)) {
      String name = String.valueOf(entry.getFileName());
      if (name.startsWith(".") || ++entries > MOST_ENTRIES) {
        continue;
      }
      if (name.toLowerCase(Locale.ROOT).endsWith(".ovl")) {
        found.add(entry.normalize());
      } else if (depth > 0 && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        search(entry, depth - 1);
      }
    }
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> listed = Files.list(folder)) {
      return listed.toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}
