package org.overlace.language.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.overlace.language.ide.Edit;
import org.overlace.language.ide.Lines;
import org.overlace.language.ide.Span;

/** One state of a text that the client has open. Positions count UTF-16 units, as Java does. */
record OpenModel(String uri, Path path, int version, String text, Lines lines) {
  static OpenModel of(String uri, int version, String text) {
    // A text that has never been saved finds its meshes from the working folder.
    Path path = pathOf(uri).orElse(Path.of("untitled.ovl").toAbsolutePath());
    return new OpenModel(uri, path, version, text, new Lines(text));
  }

  /** The file of an address, if it is one on this machine. */
  static Optional<Path> pathOf(String uri) {
    try {
      URI parsed = new URI(uri.replace(" ", "%20"));
      boolean local = "file".equalsIgnoreCase(parsed.getScheme());
      return local ? Optional.of(Path.of(URI.create(parsed.toASCIIString()))) : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException noFile) {
      return Optional.empty();
    }
  }

  OpenModel changed(int newVersion, TextDocumentContentChangeEvent change) {
    Span span = change.getRange() == null ? new Span(0, text.length()) : span(change.getRange());
    return of(uri, newVersion, Edit.apply(text, List.of(new Edit(span, change.getText()))));
  }

  /** A position beyond its line or the text means the end of that. */
  int offset(Position position) {
    int line = Math.max(0, position.getLine());
    if (line >= lines.count()) {
      return text.length();
    }
    int length = lines.end(line) - lines.start(line);
    return lines.start(line) + Math.min(Math.max(0, position.getCharacter()), length);
  }

  Span span(Range range) {
    int start = offset(range.getStart());
    return new Span(start, Math.max(start, offset(range.getEnd())));
  }

  Position position(int offset) {
    int line = lines.lineOf(offset);
    return new Position(line, offset - lines.start(line));
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  TextEdit edit(Edit edit) {
    return new TextEdit(range(edit.span()), edit.text());
  }
}
