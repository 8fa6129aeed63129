package org.overlace.language.ide;

import java.util.Locale;

/**
 * One way to go on at the caret.
 *
 * @param word what the typed letters are matched with
 * @param detail a few words to show beside it
 * @param replaced the text that the snippet takes the place of; it starts at or before the caret
 */
public record Proposal(
    Category category,
    String word,
    String detail,
    Explanation explanation,
    Span replaced,
    Snippet snippet) {
  /** Whether a word is still of use after these letters. */
  public static boolean matches(String word, String typed) {
    String letters = letters(typed);
    return letters(word).startsWith(letters)
        || (letters.length() > 1 && letters(word).contains(letters));
  }

  public boolean starts(String typed) {
    return letters(word).startsWith(letters(typed));
  }

  private static String letters(String text) {
    return text.replace("\"", "").toLowerCase(Locale.ROOT);
  }
}
