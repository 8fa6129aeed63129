package org.overlace.linalg.internal.dense;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.overlace.runtime.Work;

/**
 * The blocked product that does nearly all the arithmetic of a factorisation. Operands are packed
 * into the order in which the kernel reads them. Each entry is summed in the same order however the
 * rows are shared among threads. One thread at a time may call an instance.
 */
public final class TriangleUpdate {
  private static final int DEPTH = 256;
  private static final int BLOCK_ROWS = 128;
  private static final int PACKED_COLUMNS = 400;
  private static final double PARALLEL_PRODUCTS = 2e6;

  private final Kernel kernel;
  private final Work work;
  private final BooleanSupplier threadsAreIdle;
  private final int tileRows;
  private final int tileColumns;
  private final Queue<RowBlock> spareBlocks = new ConcurrentLinkedQueue<>();
  private final RowBlock ownBlock;
  private double[] packedRight = new double[0];

  /** Large updates go parallel whenever the supplier says that threads are idle. */
  public TriangleUpdate(Kernel kernel, Work work, BooleanSupplier threadsAreIdle) {
    this.kernel = kernel;
    this.work = work;
    this.threadsAreIdle = threadsAreIdle;
    tileRows = kernel.tileRows();
    tileColumns = kernel.tileColumns();
    ownBlock = new RowBlock();
  }

  /** The terms p and the columns j of one pass; the rows i run from j up to {@code rows}. */
  private record Range(int firstTerm, int depth, int from, int to, int rows) {}

  /**
   * Does left(i, j) −= Σ left(i, p) diagonal(p) right(j, p), over the terms p in one range, for the
   * columns j in a later range and the rows i from j on.
   */
  public void subtract(
      Columns left,
      double[] diagonal,
      Columns right,
      int firstTerm,
      int endTerm,
      int from,
      int to,
      int rows) {
    int term = firstTerm;
    for (int passes = count(endTerm - firstTerm, DEPTH); passes > 0; passes--) {
      int depth = (endTerm - term) / passes;
      subtract(left, diagonal, right, new Range(term, depth, from, to, rows));
      term += depth;
    }
  }

  private void subtract(Columns left, double[] diagonal, Columns right, Range range) {
    int width = range.to - range.from;
    int height = range.rows - range.from;
    packedRight = atLeast(packedRight, (width + tileColumns) * range.depth);
    int strips = count(width, PACKED_COLUMNS);
    int blocks = count(height, BLOCK_ROWS);
    if ((double) width * height * range.depth < PARALLEL_PRODUCTS
        || !threadsAreIdle.getAsBoolean()) {
      for (int strip = 0; strip < strips; strip++) {
        packRight(right, diagonal, range, strip);
      }
      for (int block = 0; block < blocks; block++) {
        work.checkCancelled();
        ownBlock.subtract(left, range, block);
      }
      return;
    }
    work.forEach(strips, strip -> packRight(right, diagonal, range, strip));
    // The lowest rows are the longest, so they go first.
    spareBlocks.addAll(
        work.forEach(
            blocks,
            this::spareBlock,
            (rows, index) -> rows.subtract(left, range, blocks - 1 - index)));
  }

  private RowBlock spareBlock() {
    RowBlock spare = spareBlocks.poll();
    return spare == null ? new RowBlock() : spare;
  }

  private void packRight(Columns right, double[] diagonal, Range range, int strip) {
    int from = strip * PACKED_COLUMNS;
    int to = Math.min(range.to - range.from, from + PACKED_COLUMNS);
    for (int p = 0; p < range.depth; p++) {
      int term = range.firstTerm + p;
      packScaled(
          right.arrays[term],
          right.offsets[term] + range.from + from,
          to - from,
          diagonal[term],
          from * range.depth + p * tileColumns,
          range.depth);
    }
  }

  private void packScaled(double[] source, int start, int count, double factor, int at, int depth) {
    double[] target = packedRight;
    int skip = (depth - 1) * tileColumns;
    int next = at;
    int left = tileColumns;
    for (int j = 0; j < count; j++) {
      target[next++] = source[start + j] * factor;
      if (--left == 0) {
        left = tileColumns;
        next += skip;
      }
    }
  }

  private static int count(int length, int piece) {
    return (length + piece - 1) / piece;
  }

  private static double[] atLeast(double[] buffer, int length) {
    return buffer.length >= length ? buffer : new double[length + length / 2];
  }

  /** One thread's buffers, for a block of rows that stays in its cache. */
  private final class RowBlock {
    private final double[] edgeValues = new double[tileRows * tileColumns];
    private final Columns edge = new Columns(tileColumns);
    private double[] packedLeft = new double[0];

    RowBlock() {
      for (int j = 0; j < tileColumns; j++) {
        edge.arrays[j] = edgeValues;
        edge.offsets[j] = j * tileRows;
      }
    }

    void subtract(Columns left, Range range, int block) {
      int top = range.from + block * BLOCK_ROWS;
      int bottom = Math.min(range.rows, top + BLOCK_ROWS);
      packedLeft = atLeast(packedLeft, (bottom - top + tileRows) * range.depth);
      for (int p = 0; p < range.depth; p++) {
        packLeft(left, range, p, top, bottom);
      }
      for (int column = range.from; column < Math.min(range.to, bottom); column += tileColumns) {
        subtractTiles(left, range, column, top, bottom);
      }
    }

    private void packLeft(Columns left, Range range, int p, int top, int bottom) {
      double[] source = left.arrays[range.firstTerm + p];
      int start = left.offsets[range.firstTerm + p];
      for (int row = top; row < bottom; row += tileRows) {
        int at = (row - top) * range.depth + p * tileRows;
        System.arraycopy(source, start + row, packedLeft, at, Math.min(tileRows, bottom - row));
      }
    }

    private void subtractTiles(Columns left, Range range, int column, int top, int bottom) {
      int depth = range.depth;
      int rightStart = (column - range.from) * depth;
      int end = Math.min(range.to, column + tileColumns);
      int firstRow = top + Math.max(0, column - top) / tileRows * tileRows;
      for (int row = firstRow; row < bottom; row += tileRows) {
        int leftStart = (row - top) * depth;
        if (row >= end - 1 && row + tileRows <= bottom && end - column == tileColumns) {
          kernel.subtractTile(
              depth, packedLeft, leftStart, packedRight, rightStart, left, row, column);
        } else {
          Arrays.fill(edgeValues, 0);
          kernel.subtractTile(depth, packedLeft, leftStart, packedRight, rightStart, edge, 0, 0);
          addEdge(left, row, Math.min(bottom, row + tileRows), column, end);
        }
      }
    }

    /** Adds the part of a tile that lies inside the triangle. */
    private void addEdge(Columns left, int top, int bottom, int from, int to) {
      for (int j = from; j < to; j++) {
        double[] target = left.arrays[j];
        int start = left.offsets[j];
        int source = (j - from) * tileRows - top;
        for (int i = Math.max(top, j); i < bottom; i++) {
          target[start + i] += edgeValues[source + i];
        }
      }
    }
  }
}
