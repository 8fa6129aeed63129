package org.overlace.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.overlace.language.Token;

/** Tells keywords, keys and names apart by their neighbours, so that it works on broken text. */
public final class Highlighter {
  private Highlighter() {}

  /** The tokens of a text, in order. */
  public static List<Token> tokens(String text) {
    List<Lexeme> all = Lexeme.split(text);
    List<Lexeme> code = all.stream().filter(each -> each.kind() != Token.Kind.COMMENT).toList();
    var tokens = new ArrayList<Token>();
    int index = 0;
    int depth = 0;
    for (Lexeme lexeme : all) {
      Token.Kind kind = lexeme.kind();
      if (lexeme.isWord()) {
        kind = kindOfWord(code, index, depth);
      }
      if (kind != Token.Kind.COMMENT) {
        depth = Math.max(0, depth + lexeme.nesting());
        index++;
      }
      tokens.add(new Token(kind, lexeme.offset(), lexeme.text().length()));
    }
    return tokens;
  }

  private static Token.Kind kindOfWord(List<Lexeme> code, int index, int depth) {
    Lexeme word = code.get(index);
    if (index > 0 && code.get(index - 1).is(".")) {
      return Token.Kind.NAME;
    }
    if (depth > 0 && index + 1 < code.size() && code.get(index + 1).is("=")) {
      return Token.Kind.KEY;
    }
    if (Statements.startsAt(code, index)) {
      return Token.Kind.KEYWORD;
    }
    boolean statementWord = Statements.FORMS.containsKey(word.text());
    if (statementWord) {
      return word.startsLine() && depth == 0 ? Token.Kind.KEYWORD : Token.Kind.NAME;
    }
    return word.kind();
  }
}
