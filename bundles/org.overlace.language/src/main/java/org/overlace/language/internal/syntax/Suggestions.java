package org.overlace.language.internal.syntax;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds what a misspelt word was meant to be. */
public final class Suggestions {
  private static final int MOST_SUGGESTED = 3;
  private static final int MOST_LISTED = 40;

  private Suggestions() {}

  /** " Did you mean 'a' or 'b'?", or nothing when no candidate is near. */
  public static String didYouMean(String word, Collection<String> candidates) {
    String lower = word.toLowerCase(Locale.ROOT);
    int best = Math.min(4, (word.length() + 2) / 3);
    var nearest = new TreeSet<String>();
    for (String candidate : candidates) {
      int distance = distance(lower, candidate.toLowerCase(Locale.ROOT), best);
      if (distance > best || distance >= word.length() || candidate.equals(word)) {
        continue;
      }
      if (distance < best) {
        nearest.clear();
        best = distance;
      }
      nearest.add(candidate);
    }
    if (nearest.isEmpty()) {
      return "";
    }
    return nearest.stream()
        .limit(MOST_SUGGESTED)
        .collect(Collectors.joining("' or '", " Did you mean '", "'?"));
  }

  /** The nearest candidates or, when none is near, all of them after an introduction. */
  public static String orList(String word, Collection<String> candidates, String introduction) {
    String nearest = didYouMean(word, candidates);
    return nearest.isEmpty() ? list(candidates, introduction) : nearest;
  }

  /** " Introduction: a, b, c.", or nothing without candidates. */
  public static String list(Collection<String> candidates, String introduction) {
    if (candidates.isEmpty()) {
      return "";
    }
    var sorted = new TreeSet<>(candidates);
    String end =
        sorted.size() > MOST_LISTED ? " and " + (sorted.size() - MOST_LISTED) + " more." : ".";
    return sorted.stream()
        .limit(MOST_LISTED)
        .collect(Collectors.joining(", ", " " + introduction + ": ", end));
  }

  /** The edit distance, a swap of neighbours counting once; anything above the limit if far. */
  private static int distance(String a, String b, int limit) {
    if (Math.abs(a.length() - b.length()) > limit || a.length() > 200) {
      return limit + 1;
    }
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
