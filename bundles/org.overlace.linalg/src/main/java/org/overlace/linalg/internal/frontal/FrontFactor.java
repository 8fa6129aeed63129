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
   * Applies the inverses of L and D to its pivots' rows of some panels.
   *
   * @param sums what is still to be added to each row. It takes in those of its pivots, and adds to
   *     the others.
   */
  void forward(double[][] vectors, double[][] sums, double[][] locals, Panels panels) {
    int width = panels.width();
    for (int v = 0; v < vectors.length; v++) {
      panels.gather(vectors[v], rows, 0, pivots, locals[v]);
      panels.gather(sums[v], rows, pivots, rows.length, locals[v]);
      for (int j = 0; j < pivots; j++) {
        panels.moveRow(sums[v], rows[j], locals[v], j);
      }
      for (int i = 0; i < rotations.size(); i++) {
        rotations.get(i).applyToPanel(locals[v], width);
      }
    }
    for (int from = 0; from < pivots; from += Kernel.GROUP) {
      for (double[] local : locals) {
        forwardGroup(from, local, panels);
      }
    }
    for (int v = 0; v < vectors.length; v++) {
      for (int at = 0; at < pivots * width; at++) {
        locals[v][at] /= diagonal[at / width];
      }
      panels.scatter(locals[v], rows, 0, pivots, vectors[v]);
      panels.scatter(locals[v], rows, pivots, rows.length, sums[v]);
    }
  }

  private void forwardGroup(int from, double[] local, Panels panels) {
    boolean whole = from + Kernel.GROUP <= pivots;
    int to = whole ? from + Kernel.GROUP : pivots;
    for (int j = from; j < to; j++) {
      panels.subtractColumn(lower, j, whole ? to : rows.length, local);
    }
    if (whole) {
      panels.subtractGroup(lower, from, to, rows.length, local);
    }
  }

  /** Applies the inverse of U, writing solutions that are indexed by column position. */
  void backward(double[][] vectors, double[][] solutions, double[][] locals, Panels panels) {
    for (int v = 0; v < vectors.length; v++) {
      panels.gather(vectors[v], rows, 0, pivots, locals[v]);
      panels.gather(solutions[v], columns, pivots, columns.length, locals[v]);
    }
    for (int from = pivots - pivots % Kernel.GROUP; from >= 0; from -= Kernel.GROUP) {
      for (double[] local : locals) {
        backwardGroup(from, local, panels);
      }
    }
    for (int v = 0; v < vectors.length; v++) {
      for (int i = 0; i < rotations.size(); i++) {
        rotations.get(i).undoInPanel(locals[v], panels.width());
      }
      panels.scatter(locals[v], columns, 0, pivots, solutions[v]);
    }
  }

  private void backwardGroup(int from, double[] local, Panels panels) {
    boolean whole = from + Kernel.GROUP <= pivots;
    int to = whole ? from + Kernel.GROUP : pivots;
    if (whole) {
      panels.dotGroup(upper, from, to, rows.length, local);
    }
    for (int j = to - 1; j >= from; j--) {
      panels.dotColumn(upper, j, whole ? to : rows.length, local);
    }
  }
}
