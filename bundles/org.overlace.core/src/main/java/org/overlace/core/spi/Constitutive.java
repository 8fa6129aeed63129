package org.overlace.core.spi;

/**
 * A linear material in three dimensions and global axes. For elasticity it takes strain to stress,
 * in the order xx, yy, zz, xy, yz, xz with engineering shear strains; for heat it is the
 * conductivity.
 */
public interface Constitutive {
  /** Whether it is the same at every point. */
  boolean isUniform();

  /** Fills the square matrix at a point, row by row. */
  void tangent(double[] point, double[] matrix);

  /** Whether it expands when it is heated. */
  default boolean expands() {
    return false;
  }

  /** Fills the free strain for one degree of warming. It is called only if the material expands. */
  default void expansion(double[] point, double[] strain) {}
}
