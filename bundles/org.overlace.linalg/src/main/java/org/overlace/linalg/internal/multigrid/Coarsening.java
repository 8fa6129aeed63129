package org.overlace.linalg.internal.multigrid;

import org.overlace.linalg.BlockRows;

/** A choice of coarse nodes for a level. */
interface Coarsening {
  /** The matrix that takes coarse vectors to fine ones. It is zero at inactive unknowns. */
  Transfer prolongation();

  /** The coarse level, given its matrix. */
  Level level(BlockRows matrix);
}
