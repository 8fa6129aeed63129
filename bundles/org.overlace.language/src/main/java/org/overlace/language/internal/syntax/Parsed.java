package org.overlace.language.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.overlace.language.Token;
import org.overlace.model.Model;
import org.overlace.model.OvlFactory;

/**
 * A text as far as it parses. A statement with a syntax error is left out, so that the others can
 * still be checked.
 *
 * @param brokenNames what the statements that were left out seem to declare
 */
public record Parsed(Model model, List<SyntaxError> errors, Set<String> brokenNames) {
  private static final int DEEPEST_NESTING = 40;
  private static final int LONGEST_CHAIN = 250;
  private static final int MOST_ERRORS = 100;
  private static final Set<String> OPERATORS =
      Set.of("+", "-", "*", "/", "^", ".", "%", "(", "and", "or", "not");

  /** Parses a text. */
  public static Parsed of(String text) {
    List<Lexeme> code = Lexeme.significant(text);
    SyntaxError tooDeep = checkDepth(code);
    if (tooDeep != null) {
      return nothing(List.of(tooDeep));
    }
    var whole = new BareParser(text);
    boolean lexes = code.stream().noneMatch(lexeme -> lexeme.kind() == Token.Kind.INVALID);
    if (whole.model().isPresent() && lexes) {
      return new Parsed(whole.model().get(), List.of(), Set.of());
    }
    Parsed recovered = recover(text, code);
    if (recovered.errors.isEmpty()) {
      return nothing(
          List.of(SyntaxMessages.explain(code, whole.failureOffset(), whole.expected())));
    }
    return recovered;
  }

  private static Parsed nothing(List<SyntaxError> errors) {
    return new Parsed(OvlFactory.eINSTANCE.createModel(), errors, Set.of());
  }

  private static Parsed recover(String text, List<Lexeme> code) {
    var errors = new ArrayList<SyntaxError>();
    var brokenNames = new HashSet<String>();
    char[] remainder = text.toCharArray();
    for (List<Lexeme> statement : Statements.split(code)) {
      int start = statement.get(0).offset();
      int end = statement.get(statement.size() - 1).end();
      var alone = new BareParser(text.substring(start, end));
      if (alone.model().isEmpty()) {
        errors.add(
            SyntaxMessages.explain(statement, start + alone.failureOffset(), alone.expected()));
        brokenNames.addAll(Statements.declaredNames(statement));
        Arrays.fill(remainder, start, end, ' ');
      }
      if (errors.size() == MOST_ERRORS) {
        return nothing(errors);
      }
    }
    return new BareParser(new String(remainder))
        .model()
        .map(model -> new Parsed(model, errors, brokenNames))
        .orElseGet(() -> nothing(errors));
  }

  /** Bounds the depth of the tree, and so the recursion of all that walks it. */
  private static @Nullable SyntaxError checkDepth(List<Lexeme> code) {
    int[] chain = new int[DEEPEST_NESTING + 1];
    int depth = 0;
    for (int index = 0; index < code.size(); index++) {
      Lexeme lexeme = code.get(index);
      if (lexeme.is("=") || Statements.startsAt(code, index) || lexeme.is(",")) {
        chain[depth] = depth == 0 ? 0 : chain[depth - 1];
      } else if (OPERATORS.contains(lexeme.text()) || lexeme.kind() == Token.Kind.UNIT) {
        chain[depth]++;
      }
      if (chain[depth] > LONGEST_CHAIN) {
        return SyntaxError.at(
            lexeme,
            "This expression chains more than "
                + LONGEST_CHAIN
                + " operations. Split it with params.");
      }
      depth = Math.max(0, depth + lexeme.nesting());
      if (depth > DEEPEST_NESTING) {
        return SyntaxError.at(
            lexeme, "Brackets are nested more than " + DEEPEST_NESTING + " deep here.");
      }
      if (lexeme.nesting() > 0) {
        chain[depth] = chain[depth - 1];
      }
    }
    return null;
  }
}
