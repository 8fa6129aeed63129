package org.overlace.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How messages spell numbers, lists and suggestions, in any locale. */
public final class Words {
  private static final MathContext DIGITS = new MathContext(6);
  private static final int MOST_SUGGESTIONS = 3;
  private static final double NOISE = 1e-12;

  private Words() {}

  /** A number to six significant digits, without trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < 9) {
      return rounded.toPlainString();
    }
    return rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** The first components of a vector, as a model writes them: (1, 2). */
  public static String vector(double[] components, int count) {
    double noise = NOISE * Arrays.stream(components, 0, count).map(Math::abs).max().orElse(0);
    return Arrays.stream(components, 0, count)
        .map(value -> Math.abs(value) < noise ? 0 : value)
        .mapToObj(Words::number)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Joins words as "a, b or c", with the given last conjunction. */
  public static String list(List<String> words, String conjunction) {
    int last = words.size() - 1;
    if (last < 1) {
      return String.join("", words);
    }
    return String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
  }

  /** The few candidates that a misspelt word may stand for, nearest first. */
  public static List<String> nearest(String word, Collection<String> candidates) {
    int limit = Math.max(1, (word.length() + 2) / 3);
    return candidates.stream()
        .distinct()
        .filter(candidate -> distance(word, candidate, limit) <= limit)
        .sorted(Comparator.comparingInt(candidate -> distance(word, candidate, limit)))
        .limit(MOST_SUGGESTIONS)
        .toList();
  }

  /** " Did you mean 'a' or 'b'?", to end a message with, or nothing if no candidate is near. */
  public static String suggestion(String word, Collection<String> candidates) {
    List<String> quoted = nearest(word, candidates).stream().map(near -> "'" + near + "'").toList();
    return quoted.isEmpty() ? "" : " Did you mean " + list(quoted, "or") + "?";
  }

  /** Edits between two words, letter case aside; swapping two neighbours is one edit. */
  private static int distance(String word, String candidate, int limit) {
    String a = word.toLowerCase(Locale.ROOT);
    String b = candidate.toLowerCase(Locale.ROOT);
    if (Math.abs(a.length() - b.length()) > limit) {
      return limit + 1;
    }
    var edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        edits[i][j] = i == 0 || j == 0 ? i + j : fewestEdits(a, b, edits, i, j);
      }
    }
    return edits[a.length()][b.length()];
  }

  private static int fewestEdits(String a, String b, int[][] edits, int i, int j) {
    int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int best = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
    boolean swapped =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return swapped ? Math.min(best, edits[i - 2][j - 2] + 1) : best;
  }
}
