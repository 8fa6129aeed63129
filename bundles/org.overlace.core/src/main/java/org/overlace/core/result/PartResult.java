package org.overlace.core.result;

import org.overlace.mesh.Mesh;

/**
 * A result on the mesh of one part, for files. Its points are the mesh's nodes, under their own
 * numbers, and then a copy of a node for each further material that meets there.
 */
public interface PartResult {
  String name();

  Mesh mesh();

  int pointCount();

  /** The node of the mesh that a point stands on. */
  int node(int point);

  /** The point of a cell's local node. */
  int point(int cell, int local);

  /**
   * The structure's values, {@link Quantity#size()} for each point: the blend in a glue zone, the
   * patch's where it replaces this part, and this part's own in a void.
   */
  double[] values(Quantity quantity);

  /** The share of this part in the structure at each point, from 0 to 1. */
  double[] weights();

  /** Whether a cell lies wholly on a patch's side of a glue boundary, so that the patch shows. */
  boolean isReplaced(int cell);

  /** The name of a cell's material. */
  String material(int cell);
}
