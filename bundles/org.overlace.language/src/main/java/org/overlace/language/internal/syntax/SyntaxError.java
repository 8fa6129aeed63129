package org.overlace.language.internal.syntax;

/** A stretch of text that does not parse, and why. */
public record SyntaxError(int offset, int length, String message) {
  static SyntaxError at(Lexeme lexeme, String message) {
    return new SyntaxError(lexeme.offset(), lexeme.text().length(), message);
  }
}
