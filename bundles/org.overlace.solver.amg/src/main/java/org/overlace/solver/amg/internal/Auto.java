package org.overlace.solver.amg.internal;

import java.util.Optional;
import org.overlace.core.keys.Settings;
import org.overlace.core.spi.Iteration;
import org.overlace.linalg.FactorizationCost;
import org.overlace.linalg.Multigrid;
import org.overlace.linalg.NodalSystem;
import org.overlace.linalg.SingularMatrixException;
import org.overlace.runtime.Work;

/**
 * Chooses between multigrid and a factorisation. An iteration may go on for as long as the
 * factorisation would take, so a wrong choice costs at most about twice the time of the right one.
 */
public final class Auto extends Amg {
  /** Smaller models are factorised without an estimate. The index is the dimension. */
  private static final int[] FEWEST_UNKNOWNS = {0, 500_000, 500_000, 20_000};

  /** Times are counted in operations of the dense kernel. This is for each entry of the factors. */
  private static final double STORING = 400;

  /** One iteration, for each entry of the matrix. */
  private static final double ITERATING = 70;

  /** The time of building the levels and iterating, with a margin, in iterations. */
  private static final int EXPECTED_ITERATIONS = 100;

  /** For each entry of the factors, with the updates beside them and the estimate's shortfall. */
  private static final int FACTOR_BYTES = 15;

  /** For each entry of the matrix, in its blocks and in the copy that is factorised. */
  private static final int MATRIX_BYTES = 22;

  @Override
  public Optional<Iteration> iterate(Iteration.Equations equations, Settings settings, Work work) {
    if (equations.unknowns() < FEWEST_UNKNOWNS[equations.dimension()]) {
      return Optional.empty();
    }
    NodalSystem system = equations.nodal();
    FactorizationCost cost = FactorizationCost.of(system, work);
    double entries = (double) system.matrix().entries();
    if (FACTOR_BYTES * cost.entries() + MATRIX_BYTES * entries > Runtime.getRuntime().maxMemory()) {
      return Optional.of(offer(system, MOST_ITERATIONS, work));
    }
    double affordable = (cost.operations() + STORING * cost.entries()) / (ITERATING * entries);
    if (affordable < EXPECTED_ITERATIONS) {
      return Optional.empty();
    }
    try {
      return Optional.of(offer(system, (int) Math.min(affordable, MOST_ITERATIONS), work));
    } catch (SingularMatrixException suspected) {
      // The coarse levels can only suspect it. The factorisation will tell.
      return Optional.empty();
    }
  }

  private static Iteration offer(NodalSystem system, int iterations, Work work) {
    return new Iteration(WORD, Multigrid.preconditioner(system, work), iterations, true);
  }
}
