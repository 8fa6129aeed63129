package org.overlace.linalg.internal.frontal;

import java.util.ArrayList;
import java.util.List;
import org.overlace.linalg.internal.dense.Columns;

/**
 * A dense frontal matrix on its way to L D U, with L and U of unit diagonal. It is held as two
 * lower triangles, that of the matrix and that of its transpose, which are one and the same if it
 * is symmetric. Only the first has the diagonal.
 *
 * <p>The fully summed rows and columns come first. Those that find no pivot stay in the update, and
 * so are delayed to the parent.
 */
final class Front {
  final int size;
  final int summed;
  final boolean symmetric;
  final Columns lower;
  final Columns upper;

  /** The position of each row. */
  final int[] rows;

  /** The position of each column. */
  final int[] columns;

  final double[] diagonal;
  final List<Rotation> rotations = new ArrayList<>();

  /** The pages under the columns that are not fully summed. */
  final List<PagePool.Page> borrowed = new ArrayList<>();

  int eliminated;

  /** A front without storage yet; a symmetric one has the same array for rows and columns. */
  Front(int[] rows, int[] columns, int summed) {
    this.rows = rows;
    this.columns = columns;
    this.summed = summed;
    size = rows.length;
    symmetric = rows == columns;
    lower = new Columns(size);
    upper = symmetric ? lower : new Columns(size);
    diagonal = new double[summed];
  }

  int delayed() {
    return summed - eliminated;
  }

  /** Exchanges two rows and the same two columns, with p not after q. */
  void swap(int p, int q) {
    if (!symmetric) {
      swapRows(p, q);
      swapColumns(p, q);
    } else if (p != q) {
      swapBefore(lower, p, q);
      swapEntries(lower, p, p, lower, q, q);
      swapAfter(lower, lower, p, q);
      swapPositions(rows, p, q);
    }
  }

  /** Exchanges two rows of an unsymmetric front, with p not after q. */
  void swapRows(int p, int q) {
    if (p != q) {
      swapBefore(lower, p, q);
      swapEntries(lower, p, p, lower, q, p);
      swapEntries(upper, q, p, lower, q, q);
      swapAfter(upper, lower, p, q);
      swapPositions(rows, p, q);
    }
  }

  /** Exchanges two columns of an unsymmetric front, with p not after q. */
  void swapColumns(int p, int q) {
    if (p != q) {
      swapBefore(upper, p, q);
      swapEntries(lower, p, p, upper, q, p);
      swapEntries(lower, q, p, lower, q, q);
      swapAfter(lower, upper, p, q);
      swapPositions(columns, p, q);
    }
  }

  private static void swapBefore(Columns triangle, int p, int q) {
    for (int j = 0; j < p; j++) {
      swapEntries(triangle, p, j, triangle, q, j);
    }
  }

  private void swapAfter(Columns triangle, Columns mirror, int p, int q) {
    for (int i = p + 1; i < q; i++) {
      swapEntries(triangle, i, p, mirror, q, i);
    }
    for (int i = q + 1; i < size; i++) {
      swapEntries(triangle, i, p, triangle, i, q);
    }
  }

  private static void swapEntries(Columns a, int i, int j, Columns b, int k, int l) {
    double kept = a.get(i, j);
    a.set(i, j, b.get(k, l));
    b.set(k, l, kept);
  }

  private static void swapPositions(int[] positions, int p, int q) {
    int kept = positions[p];
    positions[p] = positions[q];
    positions[q] = kept;
  }
}
