package org.overlace.core.internal.system;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overlace.core.spi.Constraint;

/**
 * Unknowns that are given by others, in the order of their elimination. Each expression holds only
 * unknowns that were not yet eliminated when it was made.
 */
final class Substitutions {
  /** A term below this share of the largest in its equation is rounding. */
  private static final double ROUNDING = 1e-15;

  /** One unknown as a sum of others. */
  @SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
  record Expression(int unknown, int[] terms, double[] factors) {}

  private final List<Expression> expressions = new ArrayList<>();
  private final int[] places;
  private final SparseSum sum;

  Substitutions(int size) {
    places = new int[size];
    Arrays.fill(places, -1);
    sum = new SparseSum(size);
  }

  List<Expression> all() {
    return expressions;
  }

  boolean isEliminated(int unknown) {
    return places[unknown] >= 0;
  }

  /** An equation in the unknowns that remain. The sum is lent until the next call. */
  SparseSum reduce(Constraint.Row row) {
    sum.clear();
    var waiting = new IntHeapPriorityQueue();
    for (int i = 0; i < row.unknowns().length; i++) {
      add(row.unknowns()[i], row.coefficients()[i], waiting);
    }
    while (!waiting.isEmpty()) {
      Expression known = expressions.get(waiting.dequeueInt());
      double coefficient = sum.take(known.unknown());
      for (int i = 0; i < known.terms().length; i++) {
        add(known.terms()[i], coefficient * known.factors()[i], waiting);
      }
    }
    return sum;
  }

  private void add(int unknown, double value, IntHeapPriorityQueue waiting) {
    if (sum.add(unknown, value) && isEliminated(unknown)) {
      waiting.enqueue(places[unknown]);
    }
  }

  /** Solves a reduced equation for one of its unknowns. */
  void eliminate(int unknown, SparseSum equation) {
    double pivot = equation.take(unknown);
    int[] terms = equation.above(ROUNDING * Math.abs(pivot));
    places[unknown] = expressions.size();
    double[] factors =
        Arrays.stream(terms).mapToDouble(term -> -equation.get(term) / pivot).toArray();
    expressions.add(new Expression(unknown, terms, factors));
  }

  /** Gives the eliminated unknowns their values. */
  void fill(double[] values) {
    for (int place = expressions.size() - 1; place >= 0; place--) {
      Expression known = expressions.get(place);
      double value = 0;
      for (int i = 0; i < known.terms().length; i++) {
        value += known.factors()[i] * values[known.terms()[i]];
      }
      values[known.unknown()] = value;
    }
  }

  /**
   * Passes the forces on eliminated unknowns to the others. Each keeps the force that it passed on.
   */
  void fold(double[] forces) {
    for (Expression known : expressions) {
      for (int i = 0; i < known.terms().length; i++) {
        forces[known.terms()[i]] += known.factors()[i] * forces[known.unknown()];
      }
    }
  }

  /** Each eliminated unknown by those that are never eliminated, indexed by unknown. */
  @Nullable Expression[] resolved() {
    var resolved = new @Nullable Expression[places.length];
    for (int place = expressions.size() - 1; place >= 0; place--) {
      Expression known = expressions.get(place);
      sum.clear();
      for (int i = 0; i < known.terms().length; i++) {
        Expression inner = resolved[known.terms()[i]];
        if (inner == null) {
          sum.add(known.terms()[i], known.factors()[i]);
        } else {
          sum.add(inner.terms(), inner.factors(), known.factors()[i]);
        }
      }
      int[] terms = sum.above(ROUNDING);
      resolved[known.unknown()] =
          new Expression(
              known.unknown(), terms, Arrays.stream(terms).mapToDouble(sum::get).toArray());
    }
    return resolved;
  }
}
