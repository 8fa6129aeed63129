package org.overlace.core.enrich;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overlace.core.problem.Material;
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

  /** The same for a whole facet, by its key in the mesh. */
  default double @Nullable [] facetPoints(int facet) {
    return null;
  }

  /**
   * The simplices that stand for a cell in pictures, files and extremes; null to show the cell
   * itself.
   */
  default @Nullable List<Grain> grains(int cell) {
    return null;
  }

  /** Every material that a grain may have. */
  default List<Material> materials() {
    return List.of();
  }

  /** Whether a position in a cell lies in a void, where results have no value. */
  default boolean isVoid(int cell, double[] position) {
    return false;
  }
}
