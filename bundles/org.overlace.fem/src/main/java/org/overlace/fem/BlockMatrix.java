package org.overlace.fem;

import java.util.Arrays;

/**
 * A sparse matrix under assembly, with a small square block for each pair of functions. Many
 * threads may add to it at once; it is read only when they are done.
 */
public final class BlockMatrix {
  private final int components;
  private final int blockSize;
  private Row[] rows = new Row[0];

  /** Reads the block of one column: its numbers start at an index, row by row. */
  @FunctionalInterface
  public interface BlockVisitor {
    void visit(int column, double[] values, int at);
  }

  public BlockMatrix(int functions, int components) {
    this.components = components;
    blockSize = components * components;
    grow(functions);
  }

  /** Adds empty rows up to this many functions. No other thread may use the matrix meanwhile. */
  public void grow(int functions) {
    int known = rows.length;
    rows = Arrays.copyOf(rows, Math.max(known, functions));
    for (int row = known; row < rows.length; row++) {
      rows[row] = new Row();
    }
  }

  public int functions() {
    return rows.length;
  }

  /** Adds a local matrix that has a row for each test function and component. */
  public void add(int[] tests, int[] trials, double[] local) {
    int width = trials.length * components;
    for (int a = 0; a < tests.length; a++) {
      Row row = rows[tests[a]];
      synchronized (row) {
        for (int b = 0; b < trials.length; b++) {
          int to = row.place(trials[b], blockSize, trials.length);
          double[] values = row.values;
          for (int i = 0; i < components; i++) {
            int from = (a * components + i) * width + b * components;
            for (int k = 0; k < components; k++) {
              values[to++] += local[from + k];
            }
          }
        }
      }
    }
  }

  /** Adds a multiple of one block, or of its transpose. */
  public void addBlock(
      int test, int trial, double factor, double[] block, int at, boolean transposed) {
    Row row = rows[test];
    synchronized (row) {
      int to = row.place(trial, blockSize, 1);
      for (int i = 0; i < blockSize; i++) {
        int from = transposed ? i % components * components + i / components : i;
        row.values[to + i] += factor * block[at + from];
      }
    }
  }

  /** Visits the blocks of a row in the order of their columns. Rows past the last are empty. */
  public void forEachBlock(int test, BlockVisitor visitor) {
    if (test < rows.length) {
      Row row = rows[test];
      for (int i = 0; i < row.size; i++) {
        visitor.visit(row.columns[i], row.values, row.places[i]);
      }
    }
  }

  /** The entry on the diagonal for an unknown. */
  public double diagonal(int unknown) {
    int function = unknown / components;
    Row row = rows[function];
    int index = Arrays.binarySearch(row.columns, 0, row.size, function);
    return index < 0 ? 0 : row.values[row.places[index] + unknown % components * (components + 1)];
  }

  public boolean isEmpty() {
    return Arrays.stream(rows).allMatch(row -> row.size == 0);
  }

  public BlockMatrix transposed() {
    var transpose = new BlockMatrix(rows.length, components);
    for (int test = 0; test < rows.length; test++) {
      Row row = rows[test];
      for (int i = 0; i < row.size; i++) {
        transpose.addBlock(row.columns[i], test, 1, row.values, row.places[i], true);
      }
    }
    return transpose;
  }

  /** Adds a multiple of the product with x to y. */
  public void addProduct(double factor, double[] x, double[] y) {
    for (int test = 0; test < rows.length; test++) {
      Row row = rows[test];
      for (int i = 0; i < components; i++) {
        y[test * components + i] += factor * row.times(i * components, components, x);
      }
    }
  }

  /** Columns are kept sorted, and blocks in the order of arrival, so that no block ever moves. */
  private static final class Row {
    private static final int[] NO_COLUMNS = {};
    private static final double[] NO_VALUES = {};

    private int[] columns = NO_COLUMNS;
    private int[] places = NO_COLUMNS;
    private double[] values = NO_VALUES;
    private int size;

    /** The product with x of the line that starts at an offset in each block. */
    double times(int offset, int components, double[] x) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < components; k++) {
          sum += values[places[j] + offset + k] * x[columns[j] * components + k];
        }
      }
      return sum;
    }

    int place(int column, int blockSize, int leastGrowth) {
      int index = Arrays.binarySearch(columns, 0, size, column);
      if (index >= 0) {
        return places[index];
      }
      if (size == columns.length) {
        int capacity = size + Math.max(leastGrowth + 1, size / 2);
        columns = Arrays.copyOf(columns, capacity);
        places = Arrays.copyOf(places, capacity);
        values = Arrays.copyOf(values, capacity * blockSize);
      }
      index = -index - 1;
      System.arraycopy(columns, index, columns, index + 1, size - index);
      System.arraycopy(places, index, places, index + 1, size - index);
      columns[index] = column;
      places[index] = size++ * blockSize;
      return places[index];
    }
  }
}
