package org.overlace.core.enrich;

import org.jspecify.annotations.Nullable;
import org.overlace.core.spi.Constitutive;

/**
 * A material finer than the mesh, which takes the place of the cells' own. It is called from many
 * threads.
 */
public interface Microstructure {

  /** The material of a cell, which may vary in it; null to keep the cell's own. */
  @Nullable Constitutive material(int cell);

  /**
   * Quadrature points for a whole cell, each as three coordinates and a weight; null for the usual
   * rule. The weights sum to the cell's measure. The points may lie outside the cell.
   */
  double @Nullable [] points(int cell);
}
