package org.overlace.linalg.internal.multigrid;

import java.util.function.Supplier;
import org.overlace.linalg.internal.blocks.Spans;
import org.overlace.runtime.Work;

/** A sparse rectangular matrix of blocks that takes vectors from one level to another. */
final class Transfer {
  private static final int ROWS_PER_RUN = 128;

  /** Makes rows. Each thread has its own. */
  @FunctionalInterface
  interface RowMaker {
    void addRow(int row, PackedRows.Builder builder);
  }

  /** A copy of one row in double precision. Each thread has its own. */
  static final class Row {
    int length;
    int[] columns = new int[0];
    double[] values = new double[0];
  }

  private record Lane(RowMaker maker, PackedRows.Builder builder) {}

  final int rows;
  final int columns;
  final int height;
  final int width;
  private final PackedRows[] runs;
  private final Work work;

  Transfer(int rows, int columns, int height, int width, Supplier<RowMaker> makers, Work work) {
    this.rows = rows;
    this.columns = columns;
    this.height = height;
    this.width = width;
    this.work = work;
    runs = new PackedRows[Spans.count(rows, ROWS_PER_RUN)];
    work.forEach(
        runs.length,
        () -> new Lane(makers.get(), new PackedRows.Builder(height, width)),
        (lane, run) -> {
          for (int row = run * ROWS_PER_RUN;
              row < Math.min(rows, (run + 1) * ROWS_PER_RUN);
              row++) {
            lane.maker().addRow(row, lane.builder());
            lane.builder().endRow();
          }
          runs[run] = lane.builder().build();
        });
  }

  /** Adds the product with x to y. */
  void addProduct(double[] x, double[] y) {
    work.forEach(
        runs.length,
        index -> {
          PackedRows run = runs[index];
          for (int row = 0; row < run.rows(); row++) {
            run.addProduct(row, 1, x, y, (index * ROWS_PER_RUN + row) * height);
          }
        });
  }

  void copy(int row, Row target) {
    PackedRows run = runs[row / ROWS_PER_RUN];
    int first = run.starts()[row % ROWS_PER_RUN];
    int length = run.starts()[row % ROWS_PER_RUN + 1] - first;
    int area = height * width;
    if (target.columns.length < length) {
      target.columns = new int[2 * length];
      target.values = new double[2 * length * area];
    }
    target.length = length;
    System.arraycopy(run.columns(), first, target.columns, 0, length);
    float[] values = run.values();
    for (int i = 0; i < length * area; i++) {
      target.values[i] = values[first * area + i];
    }
  }

  Transfer transposed() {
    var starts = new int[columns + 1];
    for (PackedRows run : runs) {
      for (int column : run.columns()) {
        starts[column + 1]++;
      }
    }
    for (int column = 0; column < columns; column++) {
      starts[column + 1] += starts[column];
    }
    int[] next = starts.clone();
    var sources = new int[starts[columns]];
    var blocks = new int[sources.length];
    for (int row = 0; row < rows; row++) {
      PackedRows run = runs[row / ROWS_PER_RUN];
      int end = run.starts()[row % ROWS_PER_RUN + 1];
      for (int block = run.starts()[row % ROWS_PER_RUN]; block < end; block++) {
        int at = next[run.columns()[block]]++;
        sources[at] = row;
        blocks[at] = block;
      }
    }
    Supplier<RowMaker> makers =
        () -> {
          var turned = new double[height * width];
          return (column, builder) -> {
            for (int at = starts[column]; at < starts[column + 1]; at++) {
              turn(runs[sources[at] / ROWS_PER_RUN].values(), blocks[at], turned);
              builder.add(sources[at], turned, 0);
            }
          };
        };
    return new Transfer(columns, rows, width, height, makers, work);
  }

  private void turn(float[] values, int block, double[] turned) {
    for (int i = 0; i < height; i++) {
      for (int k = 0; k < width; k++) {
        turned[k * height + i] = values[(block * height + i) * width + k];
      }
    }
  }
}
