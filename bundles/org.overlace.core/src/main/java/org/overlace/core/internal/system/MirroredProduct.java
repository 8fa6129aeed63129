package org.overlace.core.internal.system;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.overlace.linalg.BlockRows;
import org.overlace.runtime.Work;

/**
 * Multiplies by a B + b Bᵀ while it reads B once, so that the transpose is never stored. The rows
 * fall into a fixed number of bands with sums of their own, and no result depends on the threads.
 */
final class MirroredProduct {
  private static final int MOST_BANDS = 8;
  private static final int LEAST_ENTRIES_PER_BAND = 200_000;

  private final BlockRows matrix;
  private final double factor;
  private final double mirrored;
  private final Work work;
  private final int size;

  /** The functions that have a block in their row or column. The vectors hold only these. */
  private final int[] used;

  private final int[] placeOf;

  /** The place where each band starts, and then the end. */
  private final int[] bounds;

  MirroredProduct(BlockRows matrix, double factor, double mirrored, Work work) {
    this.matrix = matrix;
    this.factor = factor;
    this.mirrored = mirrored;
    this.work = work;
    size = matrix.blockSize();
    var isUsed = new boolean[matrix.rows()];
    for (int row = 0; row < isUsed.length; row++) {
      for (int column : matrix.columns(row)) {
        isUsed[row] = true;
        isUsed[column] = true;
      }
    }
    used = IntStream.range(0, isUsed.length).filter(row -> isUsed[row]).toArray();
    placeOf = new int[isUsed.length];
    long entries = matrix.entries();
    bounds = new int[(int) Math.min(MOST_BANDS, entries / LEAST_ENTRIES_PER_BAND + 1) + 1];
    long before = 0;
    for (int place = 0; place < used.length; place++) {
      placeOf[used[place]] = place;
      int band = (int) (before * (bounds.length - 1) / (entries + 1));
      Arrays.fill(bounds, band + 1, bounds.length, place + 1);
      before += (long) matrix.columns(used[place]).length * size * size;
    }
  }

  /** Adds the product with x to y. */
  void addTo(double[] x, double[] y) {
    var own = new double[used.length * size];
    for (int place = 0; place < used.length; place++) {
      System.arraycopy(x, used[place] * size, own, place * size, size);
    }
    var sums = new double[bounds.length - 1][];
    work.forEach(sums.length, band -> sums[band] = sumBand(band, own));
    work.forEach(used.length, place -> addSums(sums, place, y));
  }

  private double[] sumBand(int band, double[] x) {
    var sums = new double[x.length];
    for (int place = bounds[band]; place < bounds[band + 1]; place++) {
      if (size == 3) {
        addRowOfTriples(used[place], 3 * place, x, sums);
      } else {
        addRow(used[place], size * place, x, sums);
      }
    }
    return sums;
  }

  private void addSums(double[][] sums, int place, double[] y) {
    for (double[] band : sums) {
      for (int i = 0; i < size; i++) {
        y[used[place] * size + i] += band[place * size + i];
      }
    }
  }

  private void addRow(int row, int own, double[] x, double[] y) {
    double[] values = matrix.store(row);
    int at = matrix.start(row);
    for (int column : matrix.columns(row)) {
      int other = size * placeOf[column];
      for (int i = 0; i < size; i++) {
        for (int k = 0; k < size; k++, at++) {
          y[own + i] += factor * values[at] * x[other + k];
          y[other + k] += mirrored * values[at] * x[own + i];
        }
      }
    }
  }

  private void addRowOfTriples(int row, int own, double[] x, double[] y) {
    int[] columns = matrix.columns(row);
    double[] a = matrix.store(row);
    int start = matrix.start(row);
    double own0 = mirrored * x[own];
    double own1 = mirrored * x[own + 1];
    double own2 = mirrored * x[own + 2];
    double first = 0;
    double second = 0;
    double third = 0;
    for (int block = 0; block < columns.length; block++) {
      int at = start + 9 * block;
      int other = 3 * placeOf[columns[block]];
      double x0 = x[other];
      double x1 = x[other + 1];
      double x2 = x[other + 2];
      first += a[at] * x0 + a[at + 1] * x1 + a[at + 2] * x2;
      second += a[at + 3] * x0 + a[at + 4] * x1 + a[at + 5] * x2;
      third += a[at + 6] * x0 + a[at + 7] * x1 + a[at + 8] * x2;
      double back0 = a[at] * own0 + a[at + 3] * own1 + a[at + 6] * own2;
      double back1 = a[at + 1] * own0 + a[at + 4] * own1 + a[at + 7] * own2;
      double back2 = a[at + 2] * own0 + a[at + 5] * own1 + a[at + 8] * own2;
      y[other] += back0;
      y[other + 1] += back1;
      y[other + 2] += back2;
    }
    y[own] += factor * first;
    y[own + 1] += factor * second;
    y[own + 2] += factor * third;
  }
}
