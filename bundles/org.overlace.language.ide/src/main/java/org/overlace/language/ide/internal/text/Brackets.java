package org.overlace.language.ide.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.overlace.language.ide.Span;
import org.overlace.language.internal.syntax.Lexeme;

/** Pairs braces and parentheses. */
public final class Brackets {
  private Brackets() {}

  /** The span of each pair, in the order in which they close. */
  public static List<Span> pairs(List<Lexeme> lexemes) {
    var pairs = new ArrayList<Span>();
    var open = new ArrayDeque<Integer>();
    for (Lexeme lexeme : lexemes) {
      if (lexeme.nesting() > 0) {
        open.push(lexeme.offset());
      } else if (lexeme.nesting() < 0 && !open.isEmpty()) {
        pairs.add(new Span(open.pop(), lexeme.end()));
      }
    }
    return pairs;
  }
}
