package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.LinearOperator;
import org.overlace.linalg.NodalSystem;
import org.overlace.runtime.Work;

/** A V-cycle from one level down: a forward sweep, the coarse correction, and a backward sweep. */
public final class Cycle implements LinearOperator {
  private final GaussSeidel smoother;
  private final Transfer restriction;
  private final Transfer prolongation;
  private final LinearOperator coarse;
  private final double[] residual;
  private final double[] coarseResidual;
  private final double[] correction;

  Cycle(GaussSeidel smoother, Transfer restriction, Transfer prolongation, LinearOperator coarse) {
    this.smoother = smoother;
    this.restriction = restriction;
    this.prolongation = prolongation;
    this.coarse = coarse;
    residual = new double[prolongation.rows * prolongation.height];
    coarseResidual = new double[restriction.rows * restriction.height];
    correction = new double[coarseResidual.length];
  }

  /** The cycle for a definite matrix on the nodes of a system's structure. */
  public static LinearOperator of(NodalSystem system, BlockRows matrix, Work work) {
    return new Hierarchy(system, matrix, work).build();
  }

  @Override
  public void apply(double[] b, double[] x) {
    smoother.start(b, x, residual);
    Arrays.fill(coarseResidual, 0);
    restriction.addProduct(residual, coarseResidual);
    coarse.apply(coarseResidual, correction);
    prolongation.addProduct(correction, x);
    smoother.finish(x);
  }
}
