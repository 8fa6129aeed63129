package org.overlace.language.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.keys.Dimension;
import org.overlace.core.result.Quantity;
import org.overlace.language.internal.term.Operator;
import org.overlace.language.internal.term.Term;
import org.overlace.language.internal.units.Dimensions;
import org.overlace.language.internal.value.Value.Scalar;

/** The operators, on numbers, vectors, tensors and conditions. Its errors have no place. */
final class Arithmetic {
  /** Two numbers on one scale, with the measure that they share. */
  record Pair(Term first, Term second, Measure measure) {}

  private Arithmetic() {}

  static Value unary(String operator, Value operand) {
    return switch (operator) {
      case "not" -> new Value.Truth(Term.of(Operator.NOT, operand.truth("What follows 'not'")));
      case "-" ->
          operand.map(
              "What follows '-'",
              each -> new Scalar(Term.of(Operator.NEGATE, each.term()), each.measure()));
      default -> operand.map("What follows '+'", each -> each);
    };
  }

  static Value binary(String operator, Value left, Value right) {
    String side = "Each side of '" + operator + "'";
    return switch (operator) {
      case "and" -> new Value.Truth(Term.of(Operator.AND, left.truth(side), right.truth(side)));
      case "or" -> new Value.Truth(Term.of(Operator.OR, left.truth(side), right.truth(side)));
      case "+" -> zip(side, left, right, Arithmetic::add);
      case "-" -> zip(side, left, right, Arithmetic::subtract);
      case "*" -> product(left, right);
      case "/" -> left.map(side, each -> divide(each, right.scalar("A divisor")));
      case "^" -> power(left.scalar("The base of a power"), right.scalar("An exponent"));
      default -> compare(operator, align(left.scalar(side), right.scalar(side), "compare"));
    };
  }

  /** Combines two values of one shape, number by number. */
  static Value zip(String subject, Value left, Value right, BinaryOperator<Scalar> combine) {
    if (left.known() instanceof Value.Vector a
        && right.known() instanceof Value.Vector b
        && a.elements().size() == b.elements().size()) {
      return new Value.Vector(
          zip(subject, a.elements(), b.elements(), combine), a.size(), axes(subject, a, b));
    }
    if (left instanceof Value.Tensor a && right instanceof Value.Tensor b) {
      return new Value.Tensor(
          zip(subject, a.components(), b.components(), combine), axes(subject, a, b));
    }
    if (!left.noun().equals(right.known().noun())) {
      throw new ModelException(
          Location.NONE,
          "%s must have the same shape, but one is %s and the other %s."
              .formatted(subject, left.noun(), right.noun()));
    }
    return combine.apply(left.scalar(subject), right.scalar(subject));
  }

  private static List<Value> zip(
      String subject, List<Value> left, List<Value> right, BinaryOperator<Scalar> combine) {
    return IntStream.range(0, left.size())
        .mapToObj(index -> zip(subject, left.get(index), right.get(index), combine))
        .toList();
  }

  /** A written vector has no axes of its own, so it takes those of a result. */
  private static List<String> axes(String subject, Value left, Value right) {
    if (left.axes().equals(right.axes())) {
      return left.axes();
    }
    boolean leftIsGlobal = left.axes().equals(Quantity.VECTOR);
    if ((leftIsGlobal ? left : right)
        .numbers(subject).stream().anyMatch(each -> each.term().needsSolution())) {
      throw new ModelException(
          Location.NONE,
          subject + " must refer to the same axes, but only one is in a cylindrical frame.");
    }
    return leftIsGlobal ? right.axes() : left.axes();
  }

  static Scalar add(Scalar a, Scalar b) {
    Level level = a.measure().level().plus(b.measure().level(), !a.measure().written());
    return new Scalar(
        Term.of(Operator.ADD, a.term(), b.term()), a.measure().unify(b.measure(), "add").at(level));
  }

  private static Scalar subtract(Scalar a, Scalar b) {
    Level first = a.measure().level();
    Level second = b.measure().level();
    if (second.isOnScale()) {
      Pair pair = align(a, b, "subtract");
      return new Scalar(
          Term.of(Operator.SUBTRACT, pair.first, pair.second), pair.measure.at(Level.DIFFERENCE));
    }
    Level level = first.plus(second, !a.measure().written());
    if (first.origin() == Level.Origin.MODEL && !b.measure().written()) {
      // The bare number may be a temperature or a difference, and so may the result.
      level = Level.NONE;
    }
    return new Scalar(
        Term.of(Operator.SUBTRACT, a.term(), b.term()),
        a.measure().unify(b.measure(), "subtract").at(level));
  }

  /** Brings two numbers to one scale, to compare them or to choose between them. */
  static Pair align(Scalar a, Scalar b, String verb) {
    Measure measure = a.measure().unify(b.measure(), verb);
    Level first = a.measure().level();
    Level second = b.measure().level();
    if (first.origin() == Level.Origin.DIFFERENCE || second.origin() == Level.Origin.DIFFERENCE) {
      return new Pair(a.term(), b.term(), measure.at(Level.DIFFERENCE));
    }
    if (first.equals(second) || !(first.isOnScale() || second.isOnScale())) {
      return new Pair(a.term(), b.term(), measure.at(first.plus(second, !a.measure().written())));
    }
    return new Pair(a.onModelScale(), b.onModelScale(), measure.at(Level.MODEL));
  }

  private static Value product(Value left, Value right) {
    String side = "Each side of '*'";
    if (left.known() instanceof Scalar factor) {
      return right.map(side, each -> multiply(factor, each));
    }
    if (left instanceof Value.Vector && right.known() instanceof Value.Vector) {
      throw new ModelException(
          Location.NONE, "Two vectors cannot be multiplied with '*'. Use dot(a, b).");
    }
    return left.map(side, each -> multiply(each, right.scalar("One side of '*'")));
  }

  static Scalar multiply(Scalar a, Scalar b) {
    return new Scalar(
        Term.of(Operator.MULTIPLY, a.term(), b.term()), a.measure().times(b.measure()));
  }

  static Scalar divide(Scalar a, Scalar b) {
    return new Scalar(
        Term.of(Operator.DIVIDE, a.term(), b.term()), a.measure().times(b.measure().power(-1)));
  }

  private static Scalar power(Scalar base, Scalar exponent) {
    requirePure(exponent, "An exponent");
    return new Scalar(
        Term.of(Operator.POWER, base.term(), exponent.term()),
        base.measure().power(exponent.term().value()));
  }

  static void requirePure(Scalar number, String subject) {
    Dimension dimension = number.measure().dimension();
    if (dimension != null
        && number.measure().certain()
        && number.measure().differsFrom(Dimension.NONE)) {
      throw new ModelException(
          Location.NONE,
          subject + " must be a pure number, but it is " + Dimensions.describe(dimension) + ".");
    }
  }

  private static Value compare(String operator, Pair pair) {
    return new Value.Truth(
        switch (operator) {
          case "<" -> Term.of(Operator.LESS, pair.first, pair.second);
          case ">" -> Term.of(Operator.LESS, pair.second, pair.first);
          case "<=" -> Term.of(Operator.AT_MOST, pair.first, pair.second);
          case ">=" -> Term.of(Operator.AT_MOST, pair.second, pair.first);
          case "==" -> Term.of(Operator.EQUAL, pair.first, pair.second);
          default -> Term.of(Operator.NOT, Term.of(Operator.EQUAL, pair.first, pair.second));
        });
  }

  /** The sum of the products of like components. A tensor's shear components count twice. */
  static Scalar contract(String subject, Value left, Value right) {
    List<Scalar> products = zip(subject, left, right, Arithmetic::multiply).numbers(subject);
    var addends = new ArrayList<>(products);
    if (left instanceof Value.Tensor) {
      addends.addAll(products.subList(3, products.size()));
    }
    return reduce(addends, Arithmetic::add);
  }

  /** Combines numbers pairwise, which keeps the term shallow however many there are. */
  static Scalar reduce(List<Scalar> numbers, BinaryOperator<Scalar> combine) {
    int half = numbers.size() / 2;
    return half == 0
        ? numbers.get(0)
        : combine.apply(
            reduce(numbers.subList(0, half), combine),
            reduce(numbers.subList(half, numbers.size()), combine));
  }
}
