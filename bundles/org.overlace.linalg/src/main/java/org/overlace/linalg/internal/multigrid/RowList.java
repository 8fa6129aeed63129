package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;
import org.overlace.linalg.BlockRows;

/** A matrix whose rows are empty until they are set. Threads may set different rows at once. */
final class RowList {
  private final int blockSize;
  private final int[][] columns;
  private final double[][] values;

  RowList(int rows, int blockSize) {
    this.blockSize = blockSize;
    columns = new int[rows][];
    values = new double[rows][];
    Arrays.fill(columns, new int[0]);
    Arrays.fill(values, new double[0]);
  }

  void set(int row, int[] ownColumns, double[] blocks) {
    columns[row] = ownColumns;
    values[row] = blocks;
  }

  BlockRows matrix() {
    return new BlockRows(blockSize, columns, values);
  }

  /** Its first rows, which must reach no later column. */
  static BlockRows leading(BlockRows matrix, int rows) {
    var list = new RowList(rows, matrix.blockSize());
    for (int row = 0; row < rows; row++) {
      list.set(row, matrix.columns(row), matrix.values(row));
    }
    return list.matrix();
  }
}
