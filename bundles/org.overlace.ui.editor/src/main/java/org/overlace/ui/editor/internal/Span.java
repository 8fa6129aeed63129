package org.overlace.ui.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.overlace.language.Language;
import org.overlace.language.Token;

/** A stretch of text that is not plain. */
record Span(Style style, int start, int end) {
  /** The name after one of these is a kind or a method. */
  private static final Set<String> BEFORE_KIND = Set.of(":", "by", "solve");

  /** The spans of a text, in order. */
  static List<Span> of(String text) {
    var spans = new ArrayList<Span>();
    boolean kindFollows = false;
    for (Token token : Language.tokens(text)) {
      int end = token.offset() + token.length();
      Style style =
          switch (token.kind()) {
            case KEYWORD -> Style.KEYWORD;
            case KEY -> Style.KEY;
            case NUMBER -> Style.NUMBER;
            case UNIT -> Style.UNIT;
            case STRING -> Style.STRING;
            case COMMENT -> Style.COMMENT;
            case NAME -> kindFollows ? Style.KIND : null;
            case INVALID -> unclosed(text, token.offset());
            case PUNCTUATION -> null;
          };
      if (style != null) {
        spans.add(new Span(style, token.offset(), end));
      }
      if (style != Style.COMMENT) {
        kindFollows = BEFORE_KIND.contains(text.substring(token.offset(), end));
      }
    }
    return spans;
  }

  /** A comment or a string looks like one while it is being typed. */
  private static @Nullable Style unclosed(String text, int offset) {
    if (text.startsWith("/*", offset)) {
      return Style.COMMENT;
    }
    return text.startsWith("\"", offset) ? Style.STRING : null;
  }

  Span shifted(int distance) {
    return new Span(style, start + distance, end + distance);
  }
}
