package org.overlace.language.ide.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Span;
import org.overlace.language.internal.syntax.Lexeme;

/** The tokens of one statement, whole or broken. Those in a case are clauses of their own. */
public final class Clause {
  private final ModelFile file;
  private final int number;
  private final List<Lexeme> tokens;
  private final int[] openers;

  Clause(ModelFile file, int number, List<Lexeme> tokens) {
    this.file = file;
    this.number = number;
    this.tokens = tokens;
    this.openers = new int[tokens.size() + 1];
    openers[0] = -1;
    for (int index = 0; index < tokens.size(); index++) {
      int nesting = tokens.get(index).nesting();
      int open = openers[index];
      if (nesting > 0) {
        open = index;
      } else if (nesting < 0 && open >= 0) {
        open = openers[open];
      }
      openers[index + 1] = open;
    }
  }

  public ModelFile file() {
    return file;
  }

  /** Its place among the clauses of its file. */
  public int number() {
    return number;
  }

  /** The first word, such as "part". */
  public String word() {
    return tokens.get(0).text();
  }

  public Span span() {
    return new Span(tokens.get(0).offset(), tokens.get(tokens.size() - 1).end());
  }

  public Slot slot(int index) {
    return new Slot(this, index);
  }

  public Stream<Slot> slots() {
    return IntStream.range(0, tokens.size()).mapToObj(this::slot);
  }

  /** The slot after a word or symbol outside all brackets, such as the method after "by". */
  public Optional<Slot> after(String symbol) {
    return slots()
        .filter(
            slot ->
                slot.is(symbol)
                    && slot.opener().isEmpty()
                    && (slot.isConnective() || !slot.isWord()))
        .findFirst()
        .map(Slot::next);
  }

  /** The opening brace of its block. */
  public Optional<Slot> block() {
    return after("{").map(Slot::previous);
  }

  /** The value of an entry of its block. */
  public Optional<Slot> entry(String key) {
    return block().flatMap(brace -> brace.valueOf(key));
  }

  @Nullable Lexeme token(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : null;
  }

  int opener(int index) {
    return index >= 0 && index < openers.length ? openers[index] : -1;
  }
}
