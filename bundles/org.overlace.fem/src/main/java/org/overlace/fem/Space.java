package org.overlace.fem;

import org.overlace.geometry.CellPoint;
import org.overlace.mesh.Mesh;

/**
 * Scalar functions on the cells of a mesh. A field has one unknown for each function and component.
 * The first functions belong to the mesh's nodes, under the same numbers: with a linear field's
 * nodal values as their unknowns, and zero for the others, the space gives that field. It is called
 * from many threads.
 */
public interface Space {
  Mesh mesh();

  /** The number of functions. */
  int size();

  /** The node that a function belongs to. A support there holds the function too. */
  int node(int function);

  /** The polynomial degree that quadrature should assume on a cell. */
  int degree(int cell);

  /** The functions that are not zero on a cell. */
  int[] functions(int cell);

  /**
   * Whether the functions of a cell are just its own shape functions, in the order of its nodes.
   * They are then read from tables, and not evaluated.
   */
  default boolean isIsoparametric(int cell) {
    return false;
  }

  /**
   * Evaluates the functions of a cell, in the order of {@link #functions}.
   *
   * @param gradients three numbers for each function, in global axes
   */
  void evaluate(CellPoint point, double[] values, double[] gradients);
}
