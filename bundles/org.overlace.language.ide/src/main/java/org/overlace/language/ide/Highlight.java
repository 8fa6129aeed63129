package org.overlace.language.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.overlace.language.Language;
import org.overlace.language.Token;

/** A stretch of text that is not plain. */
public record Highlight(Style style, int start, int end) {
  /** The name after one of these is a kind or a method. */
  private static final Set<String> BEFORE_KIND = Set.of(":", "by", "with", "solve");

  /** What a stretch is. */
  public enum Style {
    KEYWORD,
    KIND,
    KEY,
    NUMBER,
    UNIT,
    STRING,
    COMMENT
  }

  /** The highlights of any text, in order. It does not parse, and is quick. */
  public static List<Highlight> of(String text) {
    var highlights = new ArrayList<Highlight>();
    boolean kindFollows = false;
    boolean afterKind = false;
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
        highlights.add(new Highlight(style, token.offset(), end));
      }
      if (style != Style.COMMENT) {
        String written = text.substring(token.offset(), end);
        boolean continues = afterKind && (written.equals(",") || written.equals("."));
        kindFollows =
            continues || (BEFORE_KIND.contains(written) && token.kind() != Token.Kind.NAME);
        afterKind = style == Style.KIND;
      }
    }
    return highlights;
  }

  /** A comment or a string looks like one while it is being typed. */
  private static @Nullable Style unclosed(String text, int offset) {
    if (text.startsWith("/*", offset)) {
      return Style.COMMENT;
    }
    return text.startsWith("\"", offset) ? Style.STRING : null;
  }

  public Highlight shifted(int distance) {
    return new Highlight(style, start + distance, end + distance);
  }
}
