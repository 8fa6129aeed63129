package org.overlace.language.ide.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.overlace.language.Token;
import org.overlace.language.ide.Span;
import org.overlace.language.internal.syntax.Lexeme;
import org.overlace.language.internal.syntax.Statements;

/**
 * A place in a statement. Beyond either end it holds no token, so its neighbours are always there.
 */
public record Slot(Clause clause, int index) {
  public Slot previous() {
    return new Slot(clause, index - 1);
  }

  public Slot next() {
    return new Slot(clause, index + 1);
  }

  public boolean exists() {
    return clause.token(index) != null;
  }

  public String text() {
    Lexeme token = clause.token(index);
    return token == null ? "" : token.text();
  }

  /** The text without the quotes of a string or the brackets of a unit. */
  public String name() {
    String text = text();
    return is(Token.Kind.STRING) || is(Token.Kind.UNIT)
        ? text.substring(1, text.length() - 1)
        : text;
  }

  public Span span() {
    Lexeme token = clause.token(index);
    int end = clause.span().end();
    return token == null ? new Span(end, end) : new Span(token.offset(), token.end());
  }

  /** The span of {@link #name}. */
  public Span nameSpan() {
    int quote = (text().length() - name().length()) / 2;
    return new Span(span().start() + quote, span().end() - quote);
  }

  public boolean is(String symbol) {
    return text().equals(symbol);
  }

  public boolean is(Token.Kind kind) {
    Lexeme token = clause.token(index);
    return token != null && token.kind() == kind;
  }

  public boolean isWord() {
    return is(Token.Kind.NAME) || is(Token.Kind.KEYWORD);
  }

  /** Whether it is a word such as "to" or "where" in that role, and not as a group or a key. */
  public boolean isConnective() {
    boolean reserved = Statements.INFIX_WORDS.contains(text()) || is("not");
    return reserved && !previous().is(".") && !(opener().isPresent() && isBeforeValue());
  }

  private boolean isBeforeValue() {
    return next().is("=") || next().is("{");
  }

  /** Whether an expression may end with it. */
  public boolean endsOperand() {
    if (is(Token.Kind.PUNCTUATION)) {
      return is(")") || is("}") || is("%");
    }
    return exists() && index > 0 && !isConnective();
  }

  /** The innermost bracket that is open before it. */
  public Optional<Slot> opener() {
    int opener = clause.opener(index);
    return opener < 0 ? Optional.empty() : Optional.of(new Slot(clause, opener));
  }

  /** Whether it opens the arguments of a call. */
  public boolean opensCall() {
    return is("(") && previous().isWord() && previous().endsOperand();
  }

  /** Whether an entry of a block or an argument of a call may start here. */
  public boolean startsEntry() {
    Slot before = previous();
    return opener()
        .filter(open -> open.is("{") || open.opensCall())
        .filter(
            open -> open.equals(before) || before.is(",") || (open.is("{") && before.endsOperand()))
        .isPresent();
  }

  /** Whether it holds the key of an entry or of a named argument. */
  public boolean isKey() {
    if (!isWord() || isConnective() || !startsEntry()) {
      return false;
    }
    return next().is("=") || opener().orElseThrow().is("{");
  }

  /** For an opening bracket, the tokens directly in it, up to its closing one. */
  public Stream<Slot> content() {
    return Stream.iterate(
            next(), slot -> slot.exists() && clause.opener(slot.index) >= index, Slot::next)
        .filter(slot -> clause.opener(slot.index) == index);
  }

  /** For an opening bracket, the closing one. */
  public Optional<Slot> closer() {
    return content().filter(slot -> slot.is(")") || slot.is("}")).findFirst();
  }

  /** For an opening bracket, the keys that it gives values. */
  public List<Slot> keys() {
    return content().filter(slot -> slot.isKey() && slot.isBeforeValue()).toList();
  }

  /** For an opening bracket, the start of a key's value. */
  public Optional<Slot> valueOf(String key) {
    return keys().stream().filter(slot -> slot.is(key)).findFirst().map(slot -> slot.next().next());
  }

  /** The last token of the expression that starts here. */
  public Slot valueEnd() {
    int level = clause.opener(index);
    Slot last = this;
    for (Slot slot = next(); slot.exists(); slot = slot.next()) {
      boolean ends = slot.is(",") || slot.is(")") || slot.is("}") || slot.isKey();
      if (ends && clause.opener(slot.index) == level) {
        break;
      }
      last = slot;
    }
    return last;
  }

  /** The expression that starts here, on one line and without comments. */
  public String value() {
    return upTo(valueEnd());
  }

  /** The tokens from here to another, on one line and without comments. */
  public String upTo(Slot last) {
    var line = new StringBuilder(text());
    for (Slot slot = next(); slot.index <= last.index; slot = slot.next()) {
      line.append(slot.previous().span().end() < slot.span().start() ? " " : "")
          .append(slot.text());
    }
    return line.toString();
  }

  /** The first word of the dotted name that this word is part of. */
  public Slot pathStart() {
    Slot start = this;
    while (start.previous().is(".") && start.previous().previous().isWord()) {
      start = start.previous().previous();
    }
    return start;
  }

  /** The dotted name that starts here. */
  public String path() {
    var path = new StringBuilder(name());
    for (Slot dot = next(); dot.is(".") && dot.next().isWord(); dot = dot.next().next()) {
      path.append('.').append(dot.next().text());
    }
    return path.toString();
  }
}
