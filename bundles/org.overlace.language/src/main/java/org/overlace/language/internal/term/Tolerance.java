package org.overlace.language.internal.term;

import java.util.IdentityHashMap;
import java.util.List;

/**
 * Makes the comparisons of a condition forgiving: two sides count as equal at a point if moving the
 * point by a given distance could make them so. That serves x == 0 and x^2 + y^2 == 25 alike.
 */
public final class Tolerance {
  private static final int AXES = 3;

  private final double distance;
  private final IdentityHashMap<Term, Term> done = new IdentityHashMap<>();

  private Tolerance(double distance) {
    this.distance = distance;
  }

  /** The condition with a tolerance. A strict inequality stays the opposite of a loose one. */
  public static Term relax(Term condition, double distance) {
    return new Tolerance(distance).relaxed(condition);
  }

  private Term relaxed(Term term) {
    Operator operator = term.operator();
    Term result = operator == null ? term : done.get(term);
    if (result != null || operator == null) {
      return result == null ? term : result;
    }
    List<Term> operands = term.operands();
    result =
        switch (operator) {
          case AND, OR, NOT, CHOOSE ->
              Term.of(operator, operands.stream().map(this::relaxed).toArray(Term[]::new));
          case EQUAL, AT_MOST, LESS ->
              comparison(operator, Term.of(Operator.SUBTRACT, operands.get(0), operands.get(1)));
          default -> term;
        };
    done.put(term, result);
    return result;
  }

  private Term comparison(Operator operator, Term difference) {
    Term slack = Term.constant(0);
    for (Term axis : Term.COORDINATES.subList(0, AXES)) {
      // The smaller of the two changes, so that a jump nearby does not count as a slope.
      Term change =
          Term.of(
              Operator.MIN,
              change(difference, axis, distance),
              change(difference, axis, -distance));
      Term defined = Term.of(Operator.EQUAL, change, change);
      slack =
          Term.of(Operator.ADD, slack, Term.of(Operator.CHOOSE, defined, change, Term.constant(0)));
    }
    return switch (operator) {
      case EQUAL -> Term.of(Operator.AT_MOST, Term.of(Operator.ABS, difference), slack);
      case AT_MOST -> Term.of(Operator.AT_MOST, difference, slack);
      default -> Term.of(Operator.LESS, difference, Term.of(Operator.NEGATE, slack));
    };
  }

  private static Term change(Term term, Term axis, double step) {
    Term moved = term.substitute(leaf -> leaf.equals(axis) ? leaf.plus(step) : leaf);
    return Term.of(Operator.ABS, Term.of(Operator.SUBTRACT, moved, term));
  }
}
