package org.overlace.core.problem;

/** The condition after {@code where}. */
@FunctionalInterface
public interface Condition {
  /**
   * Whether a point meets the condition.
   *
   * @param tolerance a length, scaled to the mesh, by which comparisons for equality may miss
   */
  boolean holds(double x, double y, double z, double tolerance);
}
