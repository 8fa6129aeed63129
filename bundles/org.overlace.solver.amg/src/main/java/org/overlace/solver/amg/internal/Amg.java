package org.overlace.solver.amg.internal;

import java.util.Optional;
import org.overlace.core.keys.Settings;
import org.overlace.core.spi.Iteration;
import org.overlace.core.spi.LinearSolver;
import org.overlace.linalg.Factorization;
import org.overlace.linalg.Layout;
import org.overlace.linalg.MatrixKind;
import org.overlace.linalg.Multifrontal;
import org.overlace.linalg.Multigrid;
import org.overlace.linalg.SparseMatrix;
import org.overlace.runtime.Work;

/** Iteration with smoothed-aggregation multigrid, whatever the size of the model. */
public class Amg implements LinearSolver {
  static final String WORD = "amg";
  static final int MOST_ITERATIONS = 1000;

  @Override
  public Optional<Iteration> iterate(Iteration.Equations equations, Settings settings, Work work) {
    return Optional.of(
        new Iteration(
            WORD, Multigrid.preconditioner(equations.nodal(), work), MOST_ITERATIONS, false));
  }

  /** A bare matrix has no rigid motions to coarsen by, so it is factorised. */
  @Override
  public Factorization prepare(
      SparseMatrix matrix, MatrixKind kind, Layout layout, Settings settings, Work work) {
    return Multifrontal.factorize(matrix, kind, layout, work);
  }

  @Override
  public Optional<String> factorizer() {
    return Optional.of("direct");
  }
}
