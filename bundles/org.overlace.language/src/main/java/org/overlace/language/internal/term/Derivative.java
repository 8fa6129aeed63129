package org.overlace.language.internal.term;

import static org.overlace.language.internal.term.Operator.ADD;
import static org.overlace.language.internal.term.Operator.CHOOSE;
import static org.overlace.language.internal.term.Operator.DIVIDE;
import static org.overlace.language.internal.term.Operator.MULTIPLY;

import java.util.IdentityHashMap;

/** Differentiates terms by the chain rule. A term with several users is differentiated once. */
final class Derivative {
  private static final Term ZERO = Term.constant(0);
  private static final Term ONE = Term.constant(1);

  private final Term variable;
  private final IdentityHashMap<Term, Term> done = new IdentityHashMap<>();

  private Derivative(Term variable) {
    this.variable = variable;
  }

  /** The derivative of a term along an axis. At a kink it is that of one side. */
  static Term of(Term term, int axis) {
    return new Derivative(Term.COORDINATES.get(axis)).slope(term);
  }

  private Term slope(Term term) {
    Operator operator = term.operator();
    if (operator == null || !term.needs(Term.Need.POSITION)) {
      return term.equals(variable) ? ONE : ZERO;
    }
    Term known = done.get(term);
    if (known == null) {
      Term first = term.operands().get(0);
      known =
          term.operands().size() == 1
              ? times(outer(operator, first, term), slope(first))
              : ofSeveral(operator, term);
      done.put(term, known);
    }
    return known;
  }

  private Term ofSeveral(Operator operator, Term term) {
    Term a = term.operands().get(0);
    Term b = term.operands().get(1);
    return switch (operator) {
      case ADD -> plus(slope(a), slope(b));
      case SUBTRACT -> minus(slope(a), slope(b));
      case MULTIPLY -> plus(times(b, slope(a)), times(a, slope(b)));
      case DIVIDE -> times(inverse(b), minus(slope(a), times(term, slope(b))));
      case POWER ->
          plus(
              times(times(b, Term.of(Operator.POWER, a, b.plus(-1))), slope(a)),
              times(times(term, Term.of(Operator.LOG, a)), slope(b)));
      case MIN -> Term.of(CHOOSE, Term.of(Operator.AT_MOST, a, b), slope(a), slope(b));
      case MAX -> Term.of(CHOOSE, Term.of(Operator.AT_MOST, b, a), slope(a), slope(b));
      case ATAN2 ->
          times(inverse(plus(square(a), square(b))), minus(times(b, slope(a)), times(a, slope(b))));
      case CHOOSE -> Term.of(CHOOSE, a, slope(b), slope(term.operands().get(2)));
      default -> ZERO;
    };
  }

  /** The derivative of a function of one operand, which has this value. */
  private static Term outer(Operator operator, Term a, Term value) {
    return switch (operator) {
      case NEGATE -> Term.constant(-1);
      case ABS -> Term.of(CHOOSE, Term.of(Operator.LESS, a, ZERO), Term.constant(-1), ONE);
      case SQRT -> inverse(value.times(2));
      case EXP -> value;
      case LOG -> inverse(a);
      case SINH -> Term.of(Operator.COSH, a);
      case COSH -> Term.of(Operator.SINH, a);
      case TANH -> minus(ONE, square(value));
      default -> circular(operator, a, value);
    };
  }

  private static Term circular(Operator operator, Term a, Term value) {
    return switch (operator) {
      case SIN -> Term.of(Operator.COS, a);
      case COS -> Term.of(Operator.SIN, a).times(-1);
      case TAN -> square(value).plus(1);
      case ASIN -> inverse(Term.of(Operator.SQRT, minus(ONE, square(a))));
      case ACOS -> inverse(Term.of(Operator.SQRT, minus(ONE, square(a)))).times(-1);
      case ATAN -> inverse(square(a).plus(1));
      default -> ZERO;
    };
  }

  private static Term square(Term a) {
    return Term.of(MULTIPLY, a, a);
  }

  private static Term inverse(Term a) {
    return Term.of(DIVIDE, ONE, a);
  }

  private static Term plus(Term a, Term b) {
    return a.value() == 0 ? b : b.value() == 0 ? a : Term.of(ADD, a, b);
  }

  private static Term minus(Term a, Term b) {
    return b.value() == 0 ? a : Term.of(Operator.SUBTRACT, a, b);
  }

  /** A slope of zero wins over an infinite factor, as in the root of max(x, 0) left of zero. */
  private static Term times(Term factor, Term slope) {
    if (factor.value() == 0 || slope.value() == 0) {
      return ZERO;
    }
    Term product = Term.of(MULTIPLY, factor, slope);
    return slope.isConstant() ? product : Term.of(CHOOSE, slope, product, ZERO);
  }
}
