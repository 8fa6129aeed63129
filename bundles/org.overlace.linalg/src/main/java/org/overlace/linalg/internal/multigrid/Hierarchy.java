package org.overlace.linalg.internal.multigrid;

import java.util.stream.IntStream;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.FactorizationCost;
import org.overlace.linalg.LinearOperator;
import org.overlace.linalg.NodalSystem;
import org.overlace.linalg.internal.ordering.FillEstimate;
import org.overlace.runtime.Work;

/**
 * Builds the levels, down to the first that is cheap to factorise. Thin and slender structures,
 * which coarsen badly, reach that one soonest.
 */
final class Hierarchy {
  /** What the coarsest factors may cost, for each entry of the finest matrix. */
  private static final double MOST_OPERATIONS = 40;

  private static final double MOST_ENTRIES = 0.15;

  private static final int FEWEST_NODES = 30;

  /** Coarsening that keeps more of the nodes than this has come to an end. */
  private static final double MOST_KEPT = 0.8;

  private final NodalSystem system;
  private final Level finest;
  private final double entries;
  private final Work work;

  Hierarchy(NodalSystem system, BlockRows matrix, Work work) {
    this.system = system;
    this.work = work;
    finest = Level.finest(system, matrix);
    entries = (double) matrix.entries();
  }

  LinearOperator build() {
    var corners = new CornerCoarsening(finest, system.corners(), work);
    if (finest.nodes() <= FEWEST_NODES || !corners.isWorthwhile()) {
      return aggregate(finest);
    }
    var smoother = new GaussSeidel(finest.matrix(), new Diagonal(finest, work), work);
    return cycle(finest, smoother, corners);
  }

  private LinearOperator descend(Level level) {
    int[] weights = IntStream.range(0, level.nodes()).map(level::activeCount).toArray();
    FactorizationCost cost = FillEstimate.of(level.matrix(), level.points(), weights, work);
    boolean isCheap =
        cost.operations() <= MOST_OPERATIONS * entries && cost.entries() <= MOST_ENTRIES * entries;
    return isCheap ? factorize(level) : aggregate(level);
  }

  private LinearOperator aggregate(Level level) {
    if (level.nodes() <= FEWEST_NODES) {
      return factorize(level);
    }
    var diagonal = new Diagonal(level, work);
    var smoother = new GaussSeidel(level.matrix(), diagonal, work);
    var strength = new Strength(level, diagonal, work);
    double radius = smoother.spectralRadius(level);
    var aggregation = new SmoothedAggregation(level, diagonal, strength, radius, work);
    if (aggregation.nodes() == 0 || aggregation.nodes() > MOST_KEPT * level.nodes()) {
      return factorize(level);
    }
    return cycle(level, smoother, aggregation);
  }

  private LinearOperator cycle(Level level, GaussSeidel smoother, Coarsening coarsening) {
    Transfer prolongation = coarsening.prolongation();
    Transfer restriction = prolongation.transposed();
    Level coarse =
        coarsening.level(Galerkin.product(restriction, level.matrix(), prolongation, work));
    return new Cycle(smoother, restriction, prolongation, descend(coarse));
  }

  private LinearOperator factorize(Level level) {
    return new DirectInverse(level, system.isSymmetric(), 0, work);
  }
}
