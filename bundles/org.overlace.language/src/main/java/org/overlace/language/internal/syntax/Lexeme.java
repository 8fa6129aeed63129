package org.overlace.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.overlace.language.Token;
import org.overlace.language.internal.syntax.parser.antlr.internal.InternalOvlLexer;

/**
 * A token of the generated lexer, with what the code around the parser needs to know of it.
 *
 * @param startsLine whether only white space and comments precede it on its line
 */
public record Lexeme(Token.Kind kind, String text, int offset, boolean startsLine) {
  /** Splits a text, comments included. Every word of the grammar is a keyword here. */
  public static List<Lexeme> split(String text) {
    var lexer = new InternalOvlLexer(new ANTLRStringStream(text));
    var lexemes = new ArrayList<Lexeme>();
    boolean startsLine = true;
    var token = (CommonToken) lexer.nextToken();
    while (token.getType() != InternalOvlLexer.EOF) {
      int end = Math.min(text.length(), token.getStopIndex() + 1);
      String written = text.substring(token.getStartIndex(), end);
      boolean hidden = token.getType() == InternalOvlLexer.RULE_WS;
      if (!hidden) {
        Token.Kind kind = kindOf(token.getType(), written);
        String trimmed =
            kind == Token.Kind.INVALID && !written.isBlank() ? written.stripTrailing() : written;
        lexemes.add(new Lexeme(kind, trimmed, token.getStartIndex(), startsLine));
        hidden = kind == Token.Kind.COMMENT;
      }
      startsLine = (startsLine && hidden) || written.contains("\n") || written.contains("\r");
      token = (CommonToken) lexer.nextToken();
    }
    return lexemes;
  }

  private static Token.Kind kindOf(int type, String text) {
    return switch (type) {
      case InternalOvlLexer.RULE_ID -> Token.Kind.NAME;
      case InternalOvlLexer.RULE_NUMBER -> Token.Kind.NUMBER;
      case InternalOvlLexer.RULE_STRING -> Token.Kind.STRING;
      case InternalOvlLexer.RULE_UNIT_TEXT -> Token.Kind.UNIT;
      case InternalOvlLexer.RULE_ML_COMMENT, InternalOvlLexer.RULE_SL_COMMENT -> Token.Kind.COMMENT;
      case InternalOvlLexer.RULE_ANY_OTHER, CommonToken.INVALID_TOKEN_TYPE -> Token.Kind.INVALID;
      default -> Character.isLetter(text.charAt(0)) ? Token.Kind.KEYWORD : Token.Kind.PUNCTUATION;
    };
  }

  /** The lexemes that the parser sees. */
  public static List<Lexeme> significant(String text) {
    return split(text).stream().filter(lexeme -> lexeme.kind != Token.Kind.COMMENT).toList();
  }

  public int end() {
    return offset + text.length();
  }

  public boolean is(String symbol) {
    return text.equals(symbol);
  }

  public boolean isWord() {
    return kind == Token.Kind.NAME || kind == Token.Kind.KEYWORD;
  }

  /** One for an opening brace or parenthesis, minus one for a closing one, else zero. */
  public int nesting() {
    return switch (text) {
      case "(", "{" -> 1;
      case ")", "}" -> -1;
      default -> 0;
    };
  }
}
