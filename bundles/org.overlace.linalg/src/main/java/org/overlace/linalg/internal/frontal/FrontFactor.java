package org.overlace.linalg.internal.frontal;

import java.util.List;
import org.overlace.linalg.internal.dense.Columns;
import org.overlace.linalg.internal.dense.Kernel;

/**
 * One front's share of L D U, and its steps of the substitution. Each group of columns is used for
 * all right-hand sides while it is in the cache.
 */
final class FrontFactor {
  final int pivots;
  final int[] rows;
  final int[] columns;
  final double[] diagonal;
  private final Columns lower;
  private final Columns upper;
  private final List<Rotation> rotations;

  FrontFactor(Front front) {
    pivots = front.eliminated;
    rows = front.rows;
    columns = front.columns;
    diagonal = front.diagonal;
    lower = front.lower.first(pivots);
    upper = front.symmetric ? lower : front.upper.first(pivots);
    rotations = List.copyOf(front.rotations);
  }

  /** The entries of L below the diagonal. */
  long entriesBelowDiagonal() {
    return (long) pivots * rows.length - (long) pivots * (pivots + 1) / 2;
  }

  /**
   * Applies the inverses of L and D to its pivots' rows of some vectors.
   *
   * @param sums what is still to be added to each row. It takes in those of its pivots, and adds to
   *     the others.
   */
  void forward(double[][] vectors, double[][] sums, double[][] locals, Kernel kernel) {
    for (int v = 0; v < vectors.length; v++) {
      gather(sums[v], rows, 0, rows.length, locals[v]);
      for (int j = 0; j < pivots; j++) {
        locals[v][j] += vectors[v][rows[j]];
        sums[v][rows[j]] = 0;
      }
      for (int i = 0; i < rotations.size(); i++) {
        rotations.get(i).apply(locals[v], 0);
      }
    }
    for (int from = 0; from < pivots; from += Kernel.GROUP) {
      for (double[] local : locals) {
        forwardGroup(from, local, kernel);
      }
    }
    for (int v = 0; v < vectors.length; v++) {
      for (int j = 0; j < pivots; j++) {
        locals[v][j] /= diagonal[j];
      }
      scatter(locals[v], rows, 0, pivots, vectors[v]);
      scatter(locals[v], rows, pivots, rows.length, sums[v]);
    }
  }

  private void forwardGroup(int from, double[] local, Kernel kernel) {
    boolean whole = from + Kernel.GROUP <= pivots;
    int to = whole ? from + Kernel.GROUP : pivots;
    int end = whole ? to : rows.length;
    for (int j = from; j < to; j++) {
      double[] column = lower.arrays[j];
      int offset = lower.offsets[j];
      double factor = local[j];
      for (int i = j + 1; i < end; i++) {
        local[i] -= column[offset + i] * factor;
      }
    }
    if (whole) {
      kernel.subtractColumns(lower, from, local, to, rows.length, local);
    }
  }

  /** Applies the inverse of U, writing solutions that are indexed by column position. */
  void backward(double[][] vectors, double[][] solutions, double[][] locals, Kernel kernel) {
    for (int v = 0; v < vectors.length; v++) {
      gather(vectors[v], rows, 0, pivots, locals[v]);
      gather(solutions[v], columns, pivots, columns.length, locals[v]);
    }
    for (int from = pivots - pivots % Kernel.GROUP; from >= 0; from -= Kernel.GROUP) {
      for (double[] local : locals) {
        backwardGroup(from, local, kernel);
      }
    }
    for (int v = 0; v < vectors.length; v++) {
      for (int i = 0; i < rotations.size(); i++) {
        rotations.get(i).undo(locals[v]);
      }
      scatter(locals[v], columns, 0, pivots, solutions[v]);
    }
  }

  private void backwardGroup(int from, double[] local, Kernel kernel) {
    boolean whole = from + Kernel.GROUP <= pivots;
    int to = whole ? from + Kernel.GROUP : pivots;
    int end = whole ? to : rows.length;
    if (whole) {
      kernel.dotColumns(upper, from, to, rows.length, local);
    }
    for (int j = to - 1; j >= from; j--) {
      double[] column = upper.arrays[j];
      int offset = upper.offsets[j];
      double sum = 0;
      for (int i = j + 1; i < end; i++) {
        sum += column[offset + i] * local[i];
      }
      local[j] -= sum;
    }
  }

  private static void gather(double[] vector, int[] positions, int from, int to, double[] local) {
    for (int i = from; i < to; i++) {
      local[i] = vector[positions[i]];
    }
  }

  private static void scatter(double[] local, int[] positions, int from, int to, double[] vector) {
    for (int i = from; i < to; i++) {
      vector[positions[i]] = local[i];
    }
  }
}
