package org.overlace.language.ide;

import java.util.List;

/** New text for a span. */
public record Edit(Span span, String text) {
  /** A text after some edits, which are in order and do not overlap. */
  public static String apply(String text, List<Edit> edits) {
    var result = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      result.append(text, done, edit.span.start()).append(edit.text);
      done = edit.span.end();
    }
    return result.append(text, done, text.length()).toString();
  }
}
