package org.overlace.linalg;

import java.util.Arrays;
import java.util.Objects;
import org.overlace.runtime.Work;

/**
 * A matrix in compressed sparse rows, with ascending columns in each row. A symmetric matrix stores
 * both triangles. The arrays are shared with the caller, who may change the values.
 */
public final class SparseMatrix implements LinearOperator {
  private static final int ROWS_PER_TASK = 2048;

  private final int rows;
  private final int columns;
  private final int[] rowStart;
  private final int[] columnIndex;
  private final double[] values;

  /**
   * Checks the pattern and keeps the arrays without copying them. Row i has the entries from {@code
   * rowStart[i]} up to {@code rowStart[i + 1]}.
   */
  public SparseMatrix(int rows, int columns, int[] rowStart, int[] columnIndex, double[] values) {
    if (rows < 0 || columns < 0 || rowStart.length != rows + 1 || rowStart[0] != 0) {
      throw new IllegalArgumentException(
          "rowStart must begin with 0 and hold one number more than the " + rows + " rows");
    }
    this.rows = rows;
    this.columns = columns;
    this.rowStart = rowStart;
    this.columnIndex = columnIndex;
    this.values = values;
    for (int row = 0; row < rows; row++) {
      checkRow(row);
    }
  }

  private void checkRow(int row) {
    int end = rowStart[row + 1];
    if (end < rowStart[row] || end > columnIndex.length || end > values.length) {
      throw new IllegalArgumentException("row " + row + " cannot end at entry " + end);
    }
    int previous = -1;
    for (int entry = rowStart[row]; entry < end; entry++) {
      if (columnIndex[entry] <= previous || columnIndex[entry] >= columns) {
        throw new IllegalArgumentException(
            "column " + columnIndex[entry] + " of row " + row + " is out of order or of range");
      }
      previous = columnIndex[entry];
    }
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** The first entry of each row, and then the number of entries. */
  public int[] rowStart() {
    return rowStart;
  }

  /** The column of each entry. */
  public int[] columnIndex() {
    return columnIndex;
  }

  /** The value of each entry. */
  public double[] values() {
    return values;
  }

  /** The value at this place, which is zero outside the pattern. */
  public double get(int row, int column) {
    Objects.checkIndex(row, rows);
    Objects.checkIndex(column, columns);
    int entry = Arrays.binarySearch(columnIndex, rowStart[row], rowStart[row + 1], column);
    return entry < 0 ? 0 : values[entry];
  }

  @Override
  public void apply(double[] x, double[] y) {
    checkVectors(x, y);
    applyRows(0, rows, x, y);
  }

  /** Sets y = A x in parallel. */
  public void apply(double[] x, double[] y, Work work) {
    checkVectors(x, y);
    work.forEach(
        (rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> applyRows(task * ROWS_PER_TASK, Math.min(rows, (task + 1) * ROWS_PER_TASK), x, y));
  }

  private void checkVectors(double[] x, double[] y) {
    if (x.length != columns || y.length != rows) {
      throw new IllegalArgumentException(
          "a "
              + rows
              + " by "
              + columns
              + " matrix cannot map "
              + x.length
              + " numbers to "
              + y.length);
    }
    if (x == y) {
      throw new IllegalArgumentException("x and y must be different arrays");
    }
  }

  private void applyRows(int from, int to, double[] x, double[] y) {
    for (int row = from; row < to; row++) {
      double sum = 0;
      for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        sum += values[entry] * x[columnIndex[entry]];
      }
      y[row] = sum;
    }
  }
}
