package org.overlace.fem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.overlace.linalg.BlockRows;
import org.overlace.runtime.Work;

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

  /**
   * Gives a row that is still empty its blocks at once, so that adding to them allocates nothing.
   * Other blocks may still be added.
   *
   * @param columns ascending; the array is kept
   */
  public void reserve(int test, int[] columns) {
    Row row = rows[test];
    synchronized (row) {
      if (row.size == 0) {
        row.columns = columns;
        row.values = new double[columns.length * blockSize];
        row.size = columns.length;
      }
    }
  }

  /** Adds a local matrix that has a row for each test function and component. */
  public void add(int[] tests, int[] trials, double[] local) {
    int width = trials.length * components;
    for (int a = 0; a < tests.length; a++) {
      Row row = rows[tests[a]];
      synchronized (row) {
        for (int b = 0; b < trials.length; b++) {
          int to = row.place(trials[b], blockSize, trials.length);
          addLocalBlock(local, (a * width + b) * components, width, row.values, to);
        }
      }
    }
  }

  private void addLocalBlock(double[] local, int from, int width, double[] values, int to) {
    if (components == 3) {
      for (int i = 0; i < 3; i++) {
        values[to + 3 * i] += local[from + i * width];
        values[to + 3 * i + 1] += local[from + i * width + 1];
        values[to + 3 * i + 2] += local[from + i * width + 2];
      }
      return;
    }
    for (int i = 0; i < components; i++) {
      for (int k = 0; k < components; k++) {
        values[to + i * components + k] += local[from + i * width + k];
      }
    }
  }

  /** Adds a multiple of one block, or of its transpose. */
  public void addBlock(
      int test, int trial, double factor, double[] block, int at, boolean transposed) {
    Row row = rows[test];
    synchronized (row) {
      int to = row.place(trial, blockSize, 1);
      if (transposed) {
        addTransposed(factor, block, at, row.values, to);
        return;
      }
      for (int i = 0; i < blockSize; i++) {
        row.values[to + i] += factor * block[at + i];
      }
    }
  }

  /** Visits the blocks of a row in the order of their columns. Rows past the last are empty. */
  public void forEachBlock(int test, BlockVisitor visitor) {
    if (test < rows.length) {
      Row row = rows[test];
      for (int i = 0; i < row.size; i++) {
        visitor.visit(row.columns[i], row.values, row.start(i, blockSize));
      }
    }
  }

  /** The entry on the diagonal for an unknown. */
  public double diagonal(int unknown) {
    int function = unknown / components;
    Row row = rows[function];
    int index = Arrays.binarySearch(row.columns, 0, row.size, function);
    int offset = unknown % components * (components + 1);
    return index < 0 ? 0 : row.values[row.start(index, blockSize) + offset];
  }

  /** The whole diagonal. */
  public double[] diagonal(Work work) {
    var diagonal = new double[rows.length * components];
    work.forEach(diagonal.length, unknown -> diagonal[unknown] = diagonal(unknown));
    return diagonal;
  }

  public boolean isEmpty() {
    return Arrays.stream(rows).allMatch(row -> row.size == 0);
  }

  public BlockMatrix transposed() {
    var counts = new int[rows.length];
    for (Row row : rows) {
      for (int i = 0; i < row.size; i++) {
        counts[row.columns[i]]++;
      }
    }
    var transpose = new BlockMatrix(rows.length, components);
    for (int test = 0; test < rows.length; test++) {
      if (counts[test] > 0) {
        transpose.reserve(test, new int[counts[test]]);
      }
    }
    for (int test = rows.length - 1; test >= 0; test--) {
      Row row = rows[test];
      for (int i = 0; i < row.size; i++) {
        Row target = transpose.rows[row.columns[i]];
        int index = --counts[row.columns[i]];
        target.columns[index] = test;
        addTransposed(1, row.values, row.start(i, blockSize), target.values, index * blockSize);
      }
    }
    return transpose;
  }

  private void addTransposed(double factor, double[] block, int at, double[] values, int to) {
    for (int i = 0; i < components; i++) {
      for (int k = 0; k < components; k++) {
        values[to + k * components + i] += factor * block[at + i * components + k];
      }
    }
  }

  /** The finished matrix, which shares its numbers. Nothing may be added afterwards. */
  public BlockRows finish(Work work) {
    var columns = new int[rows.length][];
    var values = new double[rows.length][];
    work.forEach(
        rows.length,
        test -> {
          rows[test].tidy(blockSize);
          columns[test] = rows[test].columns;
          values[test] = rows[test].values;
        });
    return new BlockRows(components, columns, values);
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

  /** Columns are kept sorted, and new blocks go to the end, so that no block has to move. */
  private static final class Row {
    private static final int[] NO_COLUMNS = {};
    private static final double[] NO_VALUES = {};

    private int[] columns = NO_COLUMNS;
    private double[] values = NO_VALUES;
    private int size;

    /** Where each block starts; null while they are in the order of the columns, with no room. */
    private int @Nullable [] places;

    int start(int index, int blockSize) {
      return places == null ? index * blockSize : places[index];
    }

    /** The product with x of the line that starts at an offset in each block. */
    double times(int offset, int components, double[] x) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        int at = start(j, components * components) + offset;
        for (int k = 0; k < components; k++) {
          sum += values[at + k] * x[columns[j] * components + k];
        }
      }
      return sum;
    }

    int place(int column, int blockSize, int leastGrowth) {
      int index = Arrays.binarySearch(columns, 0, size, column);
      return index >= 0
          ? start(index, blockSize)
          : insert(-index - 1, column, blockSize, leastGrowth);
    }

    private int insert(int index, int column, int blockSize, int leastGrowth) {
      int[] starts = places;
      if (starts == null || size == columns.length) {
        int capacity = size + Math.max(leastGrowth + 1, size / 2);
        starts = new int[capacity];
        for (int i = 0; i < size; i++) {
          starts[i] = start(i, blockSize);
        }
        places = starts;
        columns = Arrays.copyOf(columns, capacity);
        values = Arrays.copyOf(values, capacity * blockSize);
      }
      System.arraycopy(columns, index, columns, index + 1, size - index);
      System.arraycopy(starts, index, starts, index + 1, size - index);
      columns[index] = column;
      starts[index] = size++ * blockSize;
      return starts[index];
    }

    /** Puts the blocks in order, and gives up the room for more. */
    void tidy(int blockSize) {
      if (places != null) {
        var ordered = new double[size * blockSize];
        for (int i = 0; i < size; i++) {
          System.arraycopy(values, places[i], ordered, i * blockSize, blockSize);
        }
        columns = Arrays.copyOf(columns, size);
        values = ordered;
        places = null;
      }
    }
  }
}
