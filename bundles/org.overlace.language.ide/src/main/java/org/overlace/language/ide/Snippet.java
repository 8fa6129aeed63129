package org.overlace.language.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Text to insert, with the fields that the user then fills in. Its lines end in line feeds.
 *
 * @param fields in order, counted from the snippet's start; an empty one only takes the caret
 */
public record Snippet(String text, List<Span> fields) {
  public static Snippet of(String text) {
    return new Snippet(text, List.of());
  }

  /** A snippet whose fields stand between guillemets: {@code param «name» = «value»}. */
  public static Snippet template(String marked) {
    var text = new StringBuilder();
    var fields = new ArrayList<Span>();
    int start = 0;
    for (int index = 0; index < marked.length(); index++) {
      char character = marked.charAt(index);
      switch (character) {
        case '«' -> start = text.length();
        case '»' -> fields.add(new Span(start, text.length()));
        default -> text.append(character);
      }
    }
    return new Snippet(text.toString(), List.copyOf(fields));
  }

  /** The same with other line ends. */
  public Snippet withLineEnds(String lineEnd) {
    IntUnaryOperator moved = at -> text.substring(0, at).replace("\n", lineEnd).length();
    return new Snippet(
        text.replace("\n", lineEnd),
        fields.stream()
            .map(field -> new Span(moved.applyAsInt(field.start()), moved.applyAsInt(field.end())))
            .toList());
  }
}
