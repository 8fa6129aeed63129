package org.overlace.core.spi;

/**
 * A linear equation on unknowns, {@code Σ coefficient · unknown = 0}. The platform eliminates one
 * unknown for each, so that a definite system stays definite. It follows chains, and drops an
 * equation that others imply.
 *
 * @param own the unknown to eliminate, unless the equation barely depends on it
 * @param trial the equation on the solution
 * @param test the equation on the test functions, which says how forces cross; it is the same
 *     object unless the method is not symmetric
 */
public record Constraint(int own, Row trial, Row test) {
  /** The terms of an equation. An unknown may occur more than once. */
  @SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
  public record Row(int[] unknowns, double[] coefficients) {}

  /** An equation that does no work. */
  public static Constraint of(int own, int[] unknowns, double[] coefficients) {
    var row = new Row(unknowns, coefficients);
    return new Constraint(own, row, row);
  }
}
