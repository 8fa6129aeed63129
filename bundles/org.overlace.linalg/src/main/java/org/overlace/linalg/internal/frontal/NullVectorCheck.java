package org.overlace.linalg.internal.frontal;

import java.util.SplittableRandom;
import org.overlace.linalg.SingularMatrixException;
import org.overlace.linalg.SparseMatrix;
import org.overlace.runtime.Work;

/**
 * Tells a pivot that is small from one that is only rounding. Size cannot: a floating body leaves
 * pivots as large as those of a slightly regularised constraint. So inverse iteration finds the
 * weakest mode z, and the matrix is singular if the terms of A z cancel to the last digits.
 */
final class NullVectorCheck {
  private static final double SUSPECT_PIVOT = 1e-7;
  private static final double CANCELLED = 2e-15;
  private static final int ITERATIONS = 2;

  private NullVectorCheck() {}

  static void run(ScaledMatrix matrix, Factors factors, Work work) {
    if (factors.smallestPivot() > SUSPECT_PIVOT) {
      return;
    }
    double[] scale = matrix.scale();
    double[] mode = new double[scale.length];
    var random = new SplittableRandom(1);
    for (int i = 0; i < mode.length; i++) {
      mode[i] = (random.nextDouble() - 0.5) * scale[i];
    }
    int peak = peak(mode, scale);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      work.checkCancelled();
      double height = mode[peak] / scale[peak];
      for (int i = 0; i < mode.length; i++) {
        mode[i] = mode[i] / scale[i] / height / scale[i];
      }
      factors.solve(mode, work);
      peak = peak(mode, scale);
    }
    if (cancels(matrix.original(), mode)) {
      throw new SingularMatrixException(peak);
    }
  }

  private static int peak(double[] mode, double[] scale) {
    int peak = 0;
    for (int i = 1; i < mode.length; i++) {
      if (Math.abs(mode[i]) / scale[i] > Math.abs(mode[peak]) / scale[peak]) {
        peak = i;
      }
    }
    return peak;
  }

  /** Compares |z|ᵀ|A z| with |z|ᵀ|A||z|, a ratio that no scaling of the unknowns changes. */
  private static boolean cancels(SparseMatrix matrix, double[] mode) {
    int[] start = matrix.rowStart();
    int[] columns = matrix.columnIndex();
    double[] values = matrix.values();
    double net = 0;
    double gross = 0;
    for (int row = 0; row < mode.length; row++) {
      double sum = 0;
      double magnitude = 0;
      for (int entry = start[row]; entry < start[row + 1]; entry++) {
        double term = values[entry] * mode[columns[entry]];
        sum += term;
        magnitude += Math.abs(term);
      }
      net += Math.abs(mode[row] * sum);
      gross += Math.abs(mode[row]) * magnitude;
    }
    return !(net > CANCELLED * gross);
  }
}
