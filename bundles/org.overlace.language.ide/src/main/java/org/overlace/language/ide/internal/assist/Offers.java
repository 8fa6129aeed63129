package org.overlace.language.ide.internal.assist;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.overlace.language.ide.Category;
import org.overlace.language.ide.Explanation;
import org.overlace.language.ide.Proposal;
import org.overlace.language.ide.Snippet;
import org.overlace.language.ide.Span;

/** Collects the proposals for one stretch of text, in the order in which they are added. */
final class Offers {
  private final Span replaced;
  private final String typed;
  private final Map<String, Proposal> proposals = new LinkedHashMap<>();

  /** Offers for the text of a span, which has been typed up to the caret. */
  Offers(String text, Span replaced, int caret) {
    this.replaced = replaced;
    this.typed = text.substring(replaced.start(), caret);
  }

  void add(Category category, String word, String detail, Explanation explanation) {
    add(category, word, detail, explanation, Snippet.of(word));
  }

  /** Of two with the same text the first stays, as a user's name hides a built-in one. */
  void add(
      Category category, String word, String detail, Explanation explanation, Snippet snippet) {
    if (wants(word)) {
      proposals.putIfAbsent(
          snippet.text(), new Proposal(category, word, detail, explanation, replaced, snippet));
    }
  }

  boolean wants(String word) {
    return Proposal.matches(word, typed);
  }

  /** Those that start with what is typed, and then those that only contain it. */
  List<Proposal> proposals() {
    return proposals.values().stream()
        .sorted(Comparator.comparing(proposal -> !proposal.starts(typed)))
        .toList();
  }
}
