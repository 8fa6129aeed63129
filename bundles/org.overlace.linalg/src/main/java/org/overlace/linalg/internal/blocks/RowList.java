package org.overlace.linalg.internal.blocks;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.overlace.linalg.BlockRows;
import org.overlace.runtime.Work;

/** A matrix whose rows are empty until they are set. Threads may set different rows at once. */
public final class RowList {
  private static final int LONGEST_RUN = 256;
  private static final int FEWEST_RUNS = 128;

  /** Works out rows. Each thread has its own. */
  @FunctionalInterface
  public interface Maker {
    /** The blocks of a row, lent until the next call; null leaves the row as it is. */
    @Nullable BlockSum row(int row);
  }

  private final int blockSize;
  private final int[][] columns;
  private final double[][] stores;
  private final int[] starts;

  public RowList(int rows, int blockSize) {
    this.blockSize = blockSize;
    columns = new int[rows][];
    stores = new double[rows][];
    starts = new int[rows];
    Arrays.fill(columns, new int[0]);
    Arrays.fill(stores, new double[0]);
  }

  /** The first rows of a matrix, which it shares. They must reach no later column. */
  public static RowList leading(BlockRows matrix, int rows) {
    var list = new RowList(rows, matrix.blockSize());
    for (int row = 0; row < rows; row++) {
      list.share(row, matrix);
    }
    return list;
  }

  public void set(int row, int[] ownColumns, double[] blocks) {
    set(row, ownColumns, blocks, 0);
  }

  /** Sets a row to blocks that start somewhere in an array. */
  public void set(int row, int[] ownColumns, double[] store, int start) {
    columns[row] = ownColumns;
    stores[row] = store;
    starts[row] = start;
  }

  public void share(int row, BlockRows source) {
    set(row, source.columns(row), source.store(row), source.start(row));
  }

  /** Makes the first rows in parallel. Each run of them is kept in one array. */
  public void fill(int count, Supplier<Maker> makers, Work work) {
    int length = Math.max(1, Math.min(LONGEST_RUN, count / FEWEST_RUNS));
    work.forEach(
        Spans.count(count, length),
        () -> new Lane(makers.get()),
        (lane, run) -> lane.fill(run * length, Math.min(count, (run + 1) * length)));
  }

  public BlockRows matrix() {
    return new BlockRows(blockSize, columns, stores, starts);
  }

  private final class Lane {
    private final Maker maker;
    private final int[] made = new int[LONGEST_RUN];
    private double[] buffer = new double[0];

    Lane(Maker maker) {
      this.maker = maker;
    }

    void fill(int from, int to) {
      int count = 0;
      int used = 0;
      for (int row = from; row < to; row++) {
        BlockSum sum = maker.row(row);
        if (sum != null) {
          made[count++] = row;
          used = append(row, sum, used);
        }
      }
      double[] store = Arrays.copyOf(buffer, used);
      for (int i = 0; i < count; i++) {
        stores[made[i]] = store;
      }
    }

    private int append(int row, BlockSum sum, int start) {
      int end = Math.addExact(start, sum.count() * blockSize * blockSize);
      if (end > buffer.length) {
        buffer = Arrays.copyOf(buffer, Math.max(end, 2 * buffer.length));
      }
      columns[row] = sum.sortedColumns();
      starts[row] = start;
      sum.copyBlocks(columns[row], buffer, start);
      return end;
    }
  }
}
