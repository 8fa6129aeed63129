package org.overlace.core.internal.cut;

import java.util.function.DoubleUnaryOperator;

/** Finds the zero of a function between two places where its signs differ. */
public final class Roots {
  private static final int MOST_STEPS = 60;
  private static final double CONVERGED = 1e-15;

  private Roots() {}

  /** By the Illinois form of false position, on [0, 1], given the values at the ends. */
  static double between(DoubleUnaryOperator function, double atZero, double atOne) {
    double old = 0;
    double last = 1;
    double oldValue = atZero;
    double lastValue = atOne;
    double small = 1e-14 * Math.abs(atOne - atZero);
    for (int step = 0; step < MOST_STEPS && Math.abs(last - old) > CONVERGED; step++) {
      double next = (old * lastValue - last * oldValue) / (lastValue - oldValue);
      double value = function.applyAsDouble(next);
      if (Math.abs(value) <= small) {
        return next;
      }
      if (value < 0 == lastValue < 0) {
        oldValue /= 2;
      } else {
        old = last;
        oldValue = lastValue;
      }
      last = next;
      lastValue = value;
    }
    return last;
  }
}
