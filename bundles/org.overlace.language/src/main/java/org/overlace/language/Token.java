package org.overlace.language;

/**
 * A stretch of a model's text, for highlighting.
 *
 * @param offset where it starts, in chars from the start of the text
 */
public record Token(Token.Kind kind, int offset, int length) {
  /** What a token is. White space has no token. */
  public enum Kind {
    /** A word of the grammar, or the noun of a definition, where it acts as one. */
    KEYWORD,
    /** The word before {@code =} in a block or a call. */
    KEY,
    /** Any other word. */
    NAME,
    NUMBER,
    /** A unit with its brackets. */
    UNIT,
    /** A string with its quotes. */
    STRING,
    COMMENT,
    /** An operator, a bracket or a separator. */
    PUNCTUATION,
    /** Text that belongs to no token, such as a string that is never closed. */
    INVALID
  }
}
