package org.overlace.linalg.internal.frontal;

import org.overlace.linalg.internal.dense.Columns;
import org.overlace.linalg.internal.dense.Kernel;
import org.overlace.linalg.internal.dense.Kernels;

/**
 * How a substitution holds its vectors: in panels of some width, each stored row by row. One vector
 * is a panel of its own. Wider panels make each entry of the factors serve a whole row.
 */
record Panels(int width, Kernel kernel) {
  /** Fewer vectors are bound by memory, so the vector kernel would not repay its warming up. */
  private static final int FEWEST_VECTORS = 3;

  static Panels of(int vectors, Kernel kernel) {
    return vectors < FEWEST_VECTORS
        ? new Panels(1, Kernels.plain())
        : new Panels(kernel.tileRows(), kernel);
  }

  /** Takes a group of columns, times their rows of a panel, from the rows in a range. */
  void subtractGroup(Columns a, int column, int from, int to, double[] panel) {
    if (width == 1) {
      kernel.subtractColumns(a, column, panel, from, to, panel);
    } else {
      kernel.subtractFromPanel(a, column, from, to, panel);
    }
  }

  /** The same with the transposed columns, from the rows in the range to those of the group. */
  void dotGroup(Columns a, int column, int from, int to, double[] panel) {
    if (width == 1) {
      kernel.dotColumns(a, column, from, to, panel);
    } else {
      kernel.dotPanel(a, column, from, to, panel);
    }
  }

  /** Does {@link #subtractGroup} for one column, on the rows below its diagonal up to an end. */
  void subtractColumn(Columns a, int column, int end, double[] panel) {
    double[] entries = a.arrays[column];
    int offset = a.offsets[column];
    for (int v = 0; v < width; v++) {
      double factor = panel[column * width + v];
      for (int i = column + 1; i < end; i++) {
        panel[i * width + v] -= entries[offset + i] * factor;
      }
    }
  }

  /** The same for {@link #dotGroup}. */
  void dotColumn(Columns a, int column, int end, double[] panel) {
    double[] entries = a.arrays[column];
    int offset = a.offsets[column];
    for (int v = 0; v < width; v++) {
      double sum = 0;
      for (int i = column + 1; i < end; i++) {
        sum += entries[offset + i] * panel[i * width + v];
      }
      panel[column * width + v] -= sum;
    }
  }

  /** Copies the rows of a panel at some positions to the rows in a range of a front's own. */
  void gather(double[] panel, int[] positions, int from, int to, double[] local) {
    for (int i = from; i < to; i++) {
      copyRow(panel, positions[i], local, i);
    }
  }

  void scatter(double[] local, int[] positions, int from, int to, double[] panel) {
    for (int i = from; i < to; i++) {
      copyRow(local, i, panel, positions[i]);
    }
  }

  private void copyRow(double[] source, int from, double[] target, int to) {
    if (width == 1) {
      target[to] = source[from];
    } else {
      System.arraycopy(source, from * width, target, to * width, width);
    }
  }

  /** Adds one row to another, and clears it. */
  void moveRow(double[] source, int from, double[] target, int to) {
    for (int v = 0; v < width; v++) {
      target[to * width + v] += source[from * width + v];
      source[from * width + v] = 0;
    }
  }
}
