package org.overlace.linalg;

/** A linear map, known by its action on a vector. */
@FunctionalInterface
public interface LinearOperator {
  /** Sets y = A x. The two are different arrays, and x is left as it is. */
  void apply(double[] x, double[] y);
}
