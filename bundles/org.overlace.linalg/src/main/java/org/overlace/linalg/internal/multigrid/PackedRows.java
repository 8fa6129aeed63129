package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;

/**
 * Some rows of blocks in single precision, one after another in memory. A cycle is bound by the
 * traffic of its matrices, and their rounding only adds noise that the next iteration removes.
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
record PackedRows(int height, int width, int[] starts, int[] columns, float[] values) {

  /** Collects rows in buffers that serve again. Each thread has its own. */
  static final class Builder {
    private final int height;
    private final int width;
    private int[] starts = new int[1];
    private int[] columns = new int[0];
    private float[] values = new float[0];
    private int rows;
    private int count;

    Builder(int height, int width) {
      this.height = height;
      this.width = width;
    }

    void add(int column, double[] block, int at) {
      int area = height * width;
      if (count == columns.length) {
        columns = Arrays.copyOf(columns, 2 * count + 1);
        values = Arrays.copyOf(values, columns.length * area);
      }
      for (int i = 0; i < area; i++) {
        values[count * area + i] = (float) block[at + i];
      }
      columns[count++] = column;
    }

    void endRow() {
      if (++rows == starts.length) {
        starts = Arrays.copyOf(starts, 2 * rows);
      }
      starts[rows] = count;
    }

    /** Gives the rows so far, and starts afresh. */
    PackedRows build() {
      var built =
          new PackedRows(
              height,
              width,
              Arrays.copyOf(starts, rows + 1),
              Arrays.copyOf(columns, count),
              Arrays.copyOf(values, count * height * width));
      rows = 0;
      count = 0;
      return built;
    }

    /** The same, with the last row first. */
    PackedRows buildReversed() {
      int area = height * width;
      var built =
          new PackedRows(height, width, new int[rows + 1], new int[count], new float[count * area]);
      for (int row = 0; row < rows; row++) {
        int length = starts[row + 1] - starts[row];
        int to = count - starts[row + 1];
        built.starts[rows - row] = to + length;
        System.arraycopy(columns, starts[row], built.columns, to, length);
        System.arraycopy(values, starts[row] * area, built.values, to * area, length * area);
      }
      rows = 0;
      count = 0;
      return built;
    }
  }

  int rows() {
    return starts.length - 1;
  }

  /** Adds a multiple of the product of one row with x to the numbers of y from an index on. */
  void addProduct(int row, double factor, double[] x, double[] y, int to) {
    if (height % 3 != 0 || (width != 3 && width != 6)) {
      addByEntries(row, factor, x, y, to);
      return;
    }
    for (int line = 0; line < height; line += 3) {
      if (width == 3) {
        addThreeByThree(row, line, factor, x, y, to + line);
      } else {
        addThreeBySix(row, line, factor, x, y, to + line);
      }
    }
  }

  private void addByEntries(int row, double factor, double[] x, double[] y, int to) {
    int area = height * width;
    for (int i = 0; i < height; i++) {
      double sum = 0;
      for (int k = 0; k < width; k++) {
        for (int block = starts[row]; block < starts[row + 1]; block++) {
          sum += values[block * area + i * width + k] * x[columns[block] * width + k];
        }
      }
      y[to + i] += factor * sum;
    }
  }

  private void addThreeByThree(int row, int line, double factor, double[] x, double[] y, int to) {
    float[] a = values;
    int area = 3 * height;
    double first = 0;
    double second = 0;
    double third = 0;
    for (int block = starts[row], end = starts[row + 1]; block < end; block++) {
      int at = block * area + 3 * line;
      int from = 3 * columns[block];
      double x0 = x[from];
      double x1 = x[from + 1];
      double x2 = x[from + 2];
      first += a[at] * x0 + a[at + 1] * x1 + a[at + 2] * x2;
      second += a[at + 3] * x0 + a[at + 4] * x1 + a[at + 5] * x2;
      third += a[at + 6] * x0 + a[at + 7] * x1 + a[at + 8] * x2;
    }
    y[to] += factor * first;
    y[to + 1] += factor * second;
    y[to + 2] += factor * third;
  }

  private void addThreeBySix(int row, int line, double factor, double[] x, double[] y, int to) {
    float[] a = values;
    int area = 6 * height;
    double first = 0;
    double second = 0;
    double third = 0;
    for (int block = starts[row], end = starts[row + 1]; block < end; block++) {
      int at = block * area + 6 * line;
      int from = 6 * columns[block];
      double x0 = x[from];
      double x1 = x[from + 1];
      double x2 = x[from + 2];
      double x3 = x[from + 3];
      double x4 = x[from + 4];
      double x5 = x[from + 5];
      first += a[at] * x0 + a[at + 1] * x1 + a[at + 2] * x2;
      first += a[at + 3] * x3 + a[at + 4] * x4 + a[at + 5] * x5;
      second += a[at + 6] * x0 + a[at + 7] * x1 + a[at + 8] * x2;
      second += a[at + 9] * x3 + a[at + 10] * x4 + a[at + 11] * x5;
      third += a[at + 12] * x0 + a[at + 13] * x1 + a[at + 14] * x2;
      third += a[at + 15] * x3 + a[at + 16] * x4 + a[at + 17] * x5;
    }
    y[to] += factor * first;
    y[to + 1] += factor * second;
    y[to + 2] += factor * third;
  }
}
