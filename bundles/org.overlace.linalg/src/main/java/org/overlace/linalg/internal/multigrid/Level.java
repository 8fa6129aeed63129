package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.NodalSystem;

/**
 * One level of the hierarchy, while that is built.
 *
 * @param isActive for each unknown, whether it is solved for
 * @param parts for each node, its mesh or {@link #MIXED}
 * @param modes for each node, a block with a row for each unknown and a column for each mode
 * @param origins for each node, an unknown of the finest level that is near it
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
record Level(
    BlockRows matrix,
    boolean[] isActive,
    double[] points,
    int[] parts,
    double[] modes,
    int modeCount,
    int[] origins) {

  /** In the place of a part, for a node that stands for several. */
  static final int MIXED = Integer.MIN_VALUE;

  /** The nodes of a system's structure, with a matrix on them. */
  static Level finest(NodalSystem system, BlockRows matrix) {
    var origins = new int[system.nodes()];
    Arrays.setAll(origins, node -> node * matrix.blockSize());
    return new Level(
        matrix,
        system.isActive(),
        system.points(),
        system.parts(),
        system.modes(),
        system.modeCount(),
        origins);
  }

  int nodes() {
    return matrix.rows();
  }

  /** The unknowns of a node. */
  int size() {
    return matrix.blockSize();
  }

  int activeCount(int node) {
    int count = 0;
    for (int unknown = node * size(); unknown < (node + 1) * size(); unknown++) {
      count += isActive[unknown] ? 1 : 0;
    }
    return count;
  }
}
