package org.overlace.ui.help.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.FrameworkUtil;

/** The pages and pictures of the manual, by their paths from the README. */
final class Manual {
  static final String HOME = "README.md";

  private static final Parser MARKDOWN =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private Manual() {}

  static Optional<Node> page(String path) {
    return file(path)
        .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
        .map(text -> MARKDOWN.parse(path.endsWith(".md") ? text : "```\n" + text + "\n```"));
  }

  static Optional<byte[]> file(String path) {
    URL entry = FrameworkUtil.getBundle(Manual.class).getEntry("manual/" + path);
    if (entry == null) {
      return Optional.empty();
    }
    try (InputStream stream = entry.openStream()) {
      return Optional.of(stream.readAllBytes());
    } catch (IOException exception) {
      throw new UncheckedIOException(exception);
    }
  }

  /** Where a link on a page leads, with its anchor. */
  static String resolve(String page, String link) {
    return link.startsWith("#")
        ? page + link
        : IPath.forPosix(page).removeLastSegments(1).append(link).toString();
  }
}
