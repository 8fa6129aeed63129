package org.overlace.language.internal.term;

/** The operations on numbers. Truth is 1 and falsehood 0. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX,
  ATAN2,
  LESS,
  AT_MOST,
  EQUAL,
  AND,
  OR,
  NOT,
  NEGATE,
  ABS,
  SQRT,
  EXP,
  LOG,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  /** The second operand if the first is true, else the third. */
  CHOOSE,
  /** A function of any number of operands, which its term holds. */
  APPLY;

  /** The result for one or two operands; an operator with one ignores the second. */
  double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> b == 2 ? a * a : Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ATAN2 -> Math.atan2(a, b);
      case LESS -> truth(a < b);
      case AT_MOST -> truth(a <= b);
      case EQUAL -> truth(a == b);
      case AND -> truth(a != 0 && b != 0);
      case OR -> truth(a != 0 || b != 0);
      case NOT -> truth(a == 0);
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case CHOOSE, APPLY -> throw new IllegalStateException(this + " has more operands");
    };
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
