package org.overlace.language.internal.syntax;

import java.util.Collection;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.overlace.core.Words;

/** Endings for messages about a word that is not known. */
public final class Suggestions {
  private static final int MOST_LISTED = 40;

  private Suggestions() {}

  /** The nearest candidates or, when none is near, all of them after an introduction. */
  public static String orList(String word, Collection<String> candidates, String introduction) {
    String nearest = Words.suggestion(word, candidates);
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
}
