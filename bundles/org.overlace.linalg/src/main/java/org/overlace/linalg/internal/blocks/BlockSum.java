package org.overlace.linalg.internal.blocks;

import java.util.Arrays;
import org.overlace.linalg.BlockRows;

/**
 * One row of dense blocks under construction, as in Gustavson's sparse product. It is cleared in
 * the time of its blocks, and each thread has its own.
 */
public final class BlockSum {
  private static final int FIRST_CAPACITY = 64;

  private final int height;
  private final int width;
  private final int area;

  /** For each column, one more than the index of its block; zero if it has none. */
  private final int[] slots;

  private int[] columns = new int[FIRST_CAPACITY];
  private double[] values;
  private int count;
  private int[] targets = new int[FIRST_CAPACITY];

  public BlockSum(int columnCount, int height, int width) {
    this.height = height;
    this.width = width;
    area = height * width;
    slots = new int[columnCount];
    values = new double[FIRST_CAPACITY * area];
  }

  public void clear() {
    for (int block = 0; block < count; block++) {
      slots[columns[block]] = 0;
    }
    Arrays.fill(values, 0, count * area, 0);
    count = 0;
  }

  /** The number of blocks. */
  public int count() {
    return count;
  }

  /** The columns in their order of arrival. The array is lent until the next addition. */
  public int[] columns() {
    return columns;
  }

  /** The blocks in their order of arrival. The array is lent until the next addition. */
  public double[] values() {
    return values;
  }

  public boolean has(int column) {
    return slots[column] > 0;
  }

  /** Where the block of a column starts in {@link #values}. A missing one is made. */
  public int place(int column) {
    int slot = slots[column];
    return (slot > 0 ? slot - 1 : append(column)) * area;
  }

  private int append(int column) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      values = Arrays.copyOf(values, 2 * count * area);
    }
    columns[count] = column;
    slots[column] = count + 1;
    return count++;
  }

  /** Adds a row of a matrix. */
  public void add(BlockRows matrix, int row) {
    int[] others = matrix.columns(row);
    double[] blocks = matrix.store(row);
    for (int block = 0; block < others.length; block++) {
      int from = matrix.start(row) + block * area;
      int to = place(others[block]);
      for (int i = 0; i < area; i++) {
        values[to + i] += blocks[from + i];
      }
    }
  }

  /** Adds the product of one block with a row of a matrix. */
  public void addProducts(double[] left, int at, BlockRows right, int row) {
    int[] others = right.columns(row);
    placeAll(others, others.length);
    addPlaced(left, at, right.blockSize(), others.length, right.store(row), right.start(row));
  }

  /**
   * Adds the product of one block with a row of blocks.
   *
   * @param inner the width of the left block, and the height of the right ones
   * @param length how many of the right blocks count
   */
  public void addProducts(
      double[] left, int at, int inner, int[] others, int length, double[] right) {
    placeAll(others, length);
    addPlaced(left, at, inner, length, right, 0);
  }

  private void placeAll(int[] others, int length) {
    if (targets.length < length) {
      targets = new int[2 * length];
    }
    for (int block = 0; block < length; block++) {
      targets[block] = place(others[block]);
    }
  }

  private void addPlaced(double[] left, int at, int inner, int length, double[] right, int start) {
    if (height % 3 != 0 || inner % 3 != 0 || width % 3 != 0) {
      addByEntries(left, at, inner, length, right, start);
      return;
    }
    for (int i = 0; i < height; i += 3) {
      for (int k = 0; k < inner; k += 3) {
        for (int j = 0; j < width; j += 3) {
          int from = start + k * width + j;
          addByTiles(left, at + i * inner + k, inner, length, right, from, i * width + j);
        }
      }
    }
  }

  private void addByEntries(
      double[] left, int at, int inner, int length, double[] right, int start) {
    int stride = inner * width;
    for (int i = 0; i < height; i++) {
      for (int k = 0; k < inner; k++) {
        double factor = left[at + i * inner + k];
        for (int j = 0; j < width; j++) {
          addEntries(factor, length, right, start + k * width + j, stride, i * width + j);
        }
      }
    }
  }

  private void addEntries(double factor, int length, double[] right, int from, int stride, int to) {
    for (int block = 0; block < length; block++) {
      values[targets[block] + to] += factor * right[from + block * stride];
    }
  }

  /** Holds one 3 × 3 tile of the left block in registers, for the whole row. */
  private void addByTiles(double[] a, int at, int inner, int length, double[] b, int from, int to) {
    double a00 = a[at];
    double a01 = a[at + 1];
    double a02 = a[at + 2];
    double a10 = a[at + inner];
    double a11 = a[at + inner + 1];
    double a12 = a[at + inner + 2];
    double a20 = a[at + 2 * inner];
    double a21 = a[at + 2 * inner + 1];
    double a22 = a[at + 2 * inner + 2];
    double[] c = values;
    int step = width;
    for (int block = 0; block < length; block++) {
      int source = from + block * inner * step;
      int target = to + targets[block];
      for (int j = 0; j < 3; j++) {
        double b0 = b[source + j];
        double b1 = b[source + step + j];
        double b2 = b[source + 2 * step + j];
        c[target + j] += a00 * b0 + a01 * b1 + a02 * b2;
        c[target + step + j] += a10 * b0 + a11 * b1 + a12 * b2;
        c[target + 2 * step + j] += a20 * b0 + a21 * b1 + a22 * b2;
      }
    }
  }

  public int[] sortedColumns() {
    int[] sorted = Arrays.copyOf(columns, count);
    Arrays.sort(sorted);
    return sorted;
  }

  /** Copies the blocks of some of its columns into an array, from an index on. */
  public void copyBlocks(int[] wanted, double[] blocks, int start) {
    for (int block = 0; block < wanted.length; block++) {
      System.arraycopy(values, place(wanted[block]), blocks, start + block * area, area);
    }
  }
}
