package org.overlace.language.ide;

import java.util.ArrayList;
import java.util.List;

/**
 * What something in a model means. All of it is plain text and may be the user's own, so it must
 * never be read as markup.
 *
 * @param text a few sentences, or nothing
 */
public record Explanation(String title, String text, List<Fact> facts) {
  /** One row of a small table. */
  public record Fact(String label, String value) {}

  public static Explanation of(String title, String text) {
    return new Explanation(title, text, List.of());
  }

  /** With one more fact, unless its value is empty. */
  public Explanation with(String label, String value) {
    var more = new ArrayList<>(facts);
    more.add(new Fact(label, value));
    return value.isEmpty() ? this : new Explanation(title, text, List.copyOf(more));
  }

  public String plainText() {
    var plain = new StringBuilder(title).append(text.isEmpty() ? "" : "\n" + text);
    plain.append(facts.isEmpty() ? "" : "\n");
    facts.forEach(fact -> plain.append('\n').append(fact.label).append(": ").append(fact.value));
    return plain.toString();
  }
}
