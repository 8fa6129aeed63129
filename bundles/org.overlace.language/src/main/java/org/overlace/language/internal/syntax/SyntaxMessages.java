package org.overlace.language.internal.syntax;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.overlace.language.Token;

/** Says in plain words why a statement does not parse, looking for the usual slips first. */
final class SyntaxMessages {
  private static final int LONGEST_QUOTE = 30;

  private SyntaxMessages() {}

  /**
   * Explains a failure.
   *
   * @param offset where the parser stopped
   * @param expected the one symbol that would have fitted, if there is just one
   */
  static SyntaxError explain(List<Lexeme> statement, int offset, @Nullable String expected) {
    int stop = 0;
    while (stop < statement.size() && statement.get(stop).offset() < offset) {
      stop++;
    }
    int depth = 0;
    for (int index = 0; index <= stop && index < statement.size(); index++) {
      SyntaxError slip = slipAt(statement, index, depth);
      if (slip != null) {
        return slip;
      }
      depth +=
          statement.get(index).is("{") || statement.get(index).is("}")
              ? 0
              : statement.get(index).nesting();
    }
    Lexeme first = statement.get(0);
    String form = Statements.FORMS.get(first.text());
    if (form == null) {
      String hint =
          Suggestions.orList(first.text(), Statements.FORMS.keySet(), "Statements start with");
      return SyntaxError.at(first, quote(first) + " does not start a statement." + hint);
    }
    SyntaxError error =
        stop < statement.size()
            ? unexpected(statement, stop, expected)
            : unfinished(statement, expected);
    return new SyntaxError(
        error.offset(), error.length(), error.message() + " The form is: " + form);
  }

  private static @Nullable SyntaxError slipAt(List<Lexeme> statement, int index, int parentheses) {
    Lexeme lexeme = statement.get(index);
    if (lexeme.kind() == Token.Kind.INVALID) {
      return SyntaxError.at(lexeme, invalid(lexeme.text()));
    }
    if (index + 1 == statement.size() || statement.get(index + 1).startsLine()) {
      return null;
    }
    Lexeme next = statement.get(index + 1);
    if (lexeme.is("*") && next.is("*")) {
      return SyntaxError.at(lexeme, "A power is written with ^, as in x^2.");
    }
    if (lexeme.isWord() && next.kind() == Token.Kind.NUMBER && next.text().startsWith(".")) {
      String group = lexeme.text() + ".\"" + next.text().substring(1) + "\"";
      return SyntaxError.at(next, "A group's number is written in quotes: " + group + ".");
    }
    return lexeme.kind() == Token.Kind.NUMBER
        ? slipAfterNumber(statement, index, parentheses)
        : null;
  }

  private static @Nullable SyntaxError slipAfterNumber(
      List<Lexeme> statement, int index, int parentheses) {
    String number = statement.get(index).text();
    Lexeme next = statement.get(index + 1);
    Lexeme after = index + 2 < statement.size() ? statement.get(index + 2) : next;
    if (next.kind() == Token.Kind.NAME && !after.is("=") && !after.is("{")) {
      String message =
          "%s cannot follow a number. Write a unit in brackets, %s [%s], or a product with a star, %s * %s.";
      return SyntaxError.at(
          next, message.formatted(quote(next), number, next.text(), number, next.text()));
    }
    if (parentheses == 0 && next.is(",") && after.kind() == Token.Kind.NUMBER) {
      String message = "Write a decimal point, %s.%s, or put a vector in parentheses, (%s, %s).";
      return SyntaxError.at(next, message.formatted(number, after.text(), number, after.text()));
    }
    return null;
  }

  private static String invalid(String text) {
    if (text.startsWith("/*")) {
      return "This comment is never closed: */ is missing.";
    }
    char first = text.charAt(0);
    if (Character.isDigit(first)) {
      return "'" + text + "' is not a number. An exponent is written as in 2.1e5.";
    }
    return switch (first) {
      case '"' -> "This string is not closed on its line: \" is missing.";
      case '[' -> "This unit is not closed on its line: ] is missing.";
      case ';' -> "A semicolon is not needed: white space separates entries and statements.";
      case '#' -> "A comment starts with //, not with #.";
      case '\'', '‘', '’', '“', '”', '„' ->
          "A string is written between plain double quotes: \"name\".";
      case '−', '–', '—' -> "'" + first + "' is a typographic dash. Write a plain minus sign: -.";
      case '&', '|', '!' -> "Conditions are joined with the words and, or, not.";
      case '°' -> "Degrees are written as a unit: 30 [deg], or 20 [degC].";
      default -> "The character " + character(text.codePointAt(0)) + " has no meaning here.";
    };
  }

  private static String character(int code) {
    String number = String.format(Locale.ROOT, "U+%04X", code);
    boolean unprintable =
        Character.isISOControl(code) || Character.getType(code) == Character.SURROGATE;
    return unprintable
        ? number + ", which may be invisible,"
        : "'" + Character.toString(code) + "' (" + number + ")";
  }

  private static SyntaxError unexpected(
      List<Lexeme> statement, int stop, @Nullable String expected) {
    Lexeme found = statement.get(stop);
    if (stop == 0) {
      return SyntaxError.at(found, "This statement is not complete.");
    }
    Lexeme previous = statement.get(stop - 1);
    Lexeme open = unclosed(statement.subList(0, stop));
    if (found.is("}") && open != null && open.is("(")) {
      return SyntaxError.at(open, "This '(' is never closed: ')' is missing.");
    }
    if (found.is("=") && statement.subList(0, stop).stream().anyMatch(each -> each.is("where"))) {
      return SyntaxError.at(found, "'=' is not expected here. A condition compares with ==.");
    }
    String wanted = expected == null ? "" : " Is " + expected + " missing?";
    return SyntaxError.at(
        found, quote(found) + " is not expected after " + quote(previous) + "." + wanted);
  }

  private static SyntaxError unfinished(List<Lexeme> statement, @Nullable String expected) {
    Lexeme open = unclosed(statement);
    if (open != null) {
      return SyntaxError.at(
          open,
          quote(open) + " is never closed: " + (open.is("(") ? "')'" : "'}'") + " is missing.");
    }
    Lexeme last = statement.get(statement.size() - 1);
    return SyntaxError.at(
        last,
        (expected == null ? "Something" : expected) + " is missing after " + quote(last) + ".");
  }

  private static @Nullable Lexeme unclosed(List<Lexeme> lexemes) {
    var open = new ArrayDeque<Lexeme>();
    for (Lexeme lexeme : lexemes) {
      if (lexeme.nesting() > 0) {
        open.push(lexeme);
      } else if (lexeme.nesting() < 0) {
        open.poll();
      }
    }
    return open.peek();
  }

  private static String quote(Lexeme lexeme) {
    String text = lexeme.text();
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }
}
