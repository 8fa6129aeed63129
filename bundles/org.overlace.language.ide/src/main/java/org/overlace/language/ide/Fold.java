package org.overlace.language.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.overlace.language.Token;
import org.overlace.language.ide.internal.text.Brackets;
import org.overlace.language.internal.syntax.Lexeme;

/** Something of several lines that an editor may collapse: brackets, or comments. */
public record Fold(Span span, boolean isComment) {
  /** The folds of any text, in order. At most one starts on each line. */
  public static List<Fold> of(String text) {
    var lines = new Lines(text);
    List<Lexeme> lexemes = Lexeme.split(text);
    var folds = new ArrayList<Fold>();
    comments(lexemes, lines).forEach(span -> folds.add(new Fold(span, true)));
    Brackets.pairs(lexemes).forEach(span -> folds.add(new Fold(span, false)));
    var byLine = new TreeMap<Integer, Fold>();
    for (Fold fold : folds) {
      int first = lines.lineOf(fold.span.start());
      if (lines.lineOf(fold.span.end()) > first) {
        // An outer bracket closes later, and so takes the line.
        byLine.put(first, fold);
      }
    }
    return List.copyOf(byLine.values());
  }

  /** The runs of comments that have their lines to themselves. */
  private static List<Span> comments(List<Lexeme> lexemes, Lines lines) {
    var runs = new ArrayDeque<Span>();
    boolean inRun = false;
    for (Lexeme lexeme : lexemes) {
      boolean alone = lexeme.kind() == Token.Kind.COMMENT && lexeme.startsLine();
      if (alone) {
        boolean joins =
            inRun && lines.lineOf(lexeme.offset()) == lines.lineOf(runs.getLast().end()) + 1;
        runs.add(new Span(joins ? runs.removeLast().start() : lexeme.offset(), lexeme.end()));
      }
      inRun = alone;
    }
    return List.copyOf(runs);
  }
}
