package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.internal.blocks.BlockSum;
import org.overlace.linalg.internal.blocks.Dense;
import org.overlace.runtime.Work;

/**
 * Coarse functions P = (I − ω D⁻¹ A) T, where T holds the orthonormalised modes of each aggregate.
 * A weak neighbour is taken to move with the node's own aggregate, which keeps P narrow and the
 * modes exact.
 */
final class SmoothedAggregation implements Coarsening {
  /** A mode that is missed by more than this share is lost. */
  private static final double LOST = 1e-8;

  private final Level fine;
  private final Diagonal diagonal;
  private final Strength strength;
  private final Aggregates aggregates;
  private final double damping;
  private final Work work;
  private final int size;
  private final int count;
  private final double[] activeModes;
  private final double[] coarseModes;
  private final double[] inverses;
  private final boolean[] isActive;
  private final boolean[] isComplete;

  SmoothedAggregation(
      Level fine, Diagonal diagonal, Strength strength, double spectralRadius, Work work) {
    this.fine = fine;
    this.diagonal = diagonal;
    this.strength = strength;
    this.work = work;
    aggregates = new Aggregates(fine, strength);
    damping = 4.0 / 3 / spectralRadius;
    size = fine.size();
    count = fine.modeCount();
    activeModes = fine.modes().clone();
    for (int unknown = 0; unknown < fine.nodes() * size; unknown++) {
      if (!fine.isActive()[unknown]) {
        Arrays.fill(activeModes, unknown * count, (unknown + 1) * count, 0);
      }
    }
    coarseModes = new double[aggregates.count() * count * count];
    inverses = new double[coarseModes.length];
    isActive = new boolean[aggregates.count() * count];
    isComplete = new boolean[aggregates.count()];
    work.forEach(aggregates.count(), () -> new ModeBasis(count), this::orthonormalise);
  }

  private void orthonormalise(ModeBasis basis, int aggregate) {
    for (int node : aggregates.members(aggregate)) {
      for (int i = 0; i < size; i++) {
        basis.add(activeModes, node * size + i, 1);
      }
    }
    basis.factorize();
    int area = count * count;
    System.arraycopy(basis.factor, 0, coarseModes, aggregate * area, area);
    System.arraycopy(basis.inverse, 0, inverses, aggregate * area, area);
    for (int mode = 0; mode < count; mode++) {
      isActive[aggregate * count + mode] = basis.isIndependent(mode);
    }
    isComplete[aggregate] = basis.isComplete();
  }

  /** The number of coarse nodes. */
  int nodes() {
    return aggregates.count();
  }

  @Override
  public Transfer prolongation() {
    return new Transfer(fine.nodes(), aggregates.count(), size, count, Smoother::new, work);
  }

  @Override
  public Level level(BlockRows matrix) {
    var points = new double[3 * aggregates.count()];
    var parts = new int[aggregates.count()];
    var origins = new int[aggregates.count()];
    for (int aggregate = 0; aggregate < origins.length; aggregate++) {
      int[] members = aggregates.members(aggregate);
      origins[aggregate] = fine.origins()[members[0]];
      parts[aggregate] = fine.parts()[members[0]];
      for (int node : members) {
        if (fine.parts()[node] != parts[aggregate]) {
          parts[aggregate] = Level.MIXED;
        }
        for (int axis = 0; axis < 3; axis++) {
          points[3 * aggregate + axis] += fine.points()[3 * node + axis] / members.length;
        }
      }
    }
    return new Level(matrix, isActive, points, parts, coarseModes, count, origins);
  }

  /** Makes the rows of P. */
  private final class Smoother implements Transfer.RowMaker {
    private final BlockSum forces = new BlockSum(aggregates.count(), size, count);
    private final double[] smoothed = new double[size * count];
    private final double[] block = new double[size * count];

    @Override
    public void addRow(int node, PackedRows.Builder builder) {
      int own = aggregates.of(node);
      if (own == Aggregates.NONE) {
        return;
      }
      sumForces(node, own, true);
      if (!isComplete[own] && losesMode(node, own)) {
        sumForces(node, own, false);
      }
      int area = size * count;
      for (int index = 0; index < forces.count(); index++) {
        int aggregate = forces.columns()[index];
        yieldTo(node, index);
        double unsmoothed = aggregate == own ? 1 : 0;
        for (int i = 0; i < area; i++) {
          smoothed[i] = unsmoothed * activeModes[node * area + i] - damping * smoothed[i];
        }
        Dense.multiply(
            size, count, count, smoothed, 0, inverses, aggregate * count * count, block, 0);
        builder.add(aggregate, block, 0);
      }
    }

    /** Sets the smoothed block to how far a node gives way under one block of its forces. */
    private void yieldTo(int node, int index) {
      int at = node * size * size;
      double[] loads = forces.values();
      Dense.multiply(
          size, size, count, diagonal.inverses, at, loads, index * size * count, smoothed, 0);
    }

    /** Whether its own aggregate would have to take a force in a mode that it does not have. */
    private boolean losesMode(int node, int own) {
      int area = size * count;
      yieldTo(node, 0);
      Dense.multiply(size, count, count, smoothed, 0, inverses, own * count * count, block, 0);
      Arrays.setAll(smoothed, i -> -smoothed[i]);
      Dense.addProduct(size, count, count, block, 0, coarseModes, own * count * count, smoothed, 0);
      return Dense.squares(smoothed, 0, area)
          > LOST * LOST * Dense.squares(activeModes, node * area, area);
    }

    /** For each aggregate, the force on a node when only that aggregate moves in each mode. */
    private void sumForces(int node, int own, boolean lumpsWeak) {
      forces.clear();
      forces.place(own);
      for (int other : strength.of(node)) {
        if (aggregates.of(other) != Aggregates.NONE) {
          forces.place(aggregates.of(other));
        }
      }
      int[] columns = fine.matrix().columns(node);
      double[] values = fine.matrix().store(node);
      int start = fine.matrix().start(node);
      for (int index = 0; index < columns.length; index++) {
        int other = columns[index];
        int aggregate = aggregates.of(other);
        if (aggregate != Aggregates.NONE) {
          int to = forces.place(forces.has(aggregate) || !lumpsWeak ? aggregate : own);
          Dense.addProduct(
              size,
              size,
              count,
              values,
              start + index * size * size,
              activeModes,
              other * size * count,
              forces.values(),
              to);
        }
      }
    }
  }
}
