package org.overlace.linalg.internal.blocks;

import java.util.Arrays;

/** Arithmetic on single blocks, which are stored row by row from some index of an array. */
public final class Dense {
  private Dense() {}

  /** Sets C = A B, for A of m × k and B of k × n. */
  public static void multiply(
      int m, int k, int n, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt) {
    Arrays.fill(c, cAt, cAt + m * n, 0);
    addProduct(m, k, n, a, aAt, b, bAt, c, cAt);
  }

  /** Adds A B to C, for A of m × k and B of k × n. */
  public static void addProduct(
      int m, int k, int n, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt) {
    if (k % 3 == 0) {
      for (int p = 0; p < k; p += 3) {
        for (int i = 0; i < m; i++) {
          addThreeRows(a, aAt + i * k + p, b, bAt + p * n, n, c, cAt + i * n);
        }
      }
      return;
    }
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        double sum = 0;
        for (int p = 0; p < k; p++) {
          sum += a[aAt + i * k + p] * b[bAt + p * n + j];
        }
        c[cAt + i * n + j] += sum;
      }
    }
  }

  private static void addThreeRows(
      double[] a, int aAt, double[] b, int bAt, int n, double[] c, int cAt) {
    double a0 = a[aAt];
    double a1 = a[aAt + 1];
    double a2 = a[aAt + 2];
    for (int j = 0; j < n; j++) {
      c[cAt + j] += a0 * b[bAt + j] + a1 * b[bAt + n + j] + a2 * b[bAt + 2 * n + j];
    }
  }

  /** Sets y = A x, for a square block A. The arrays x and y differ. */
  public static void apply(int size, double[] a, int at, double[] x, int from, double[] y, int to) {
    if (size == 3) {
      double x0 = x[from];
      double x1 = x[from + 1];
      double x2 = x[from + 2];
      y[to] = a[at] * x0 + a[at + 1] * x1 + a[at + 2] * x2;
      y[to + 1] = a[at + 3] * x0 + a[at + 4] * x1 + a[at + 5] * x2;
      y[to + 2] = a[at + 6] * x0 + a[at + 7] * x1 + a[at + 8] * x2;
      return;
    }
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int k = 0; k < size; k++) {
        sum += a[at + i * size + k] * x[from + k];
      }
      y[to + i] = sum;
    }
  }

  /** The sum of the squares of some numbers. */
  public static double squares(double[] values, int at, int count) {
    double sum = 0;
    for (int i = at; i < at + count; i++) {
      sum += values[i] * values[i];
    }
    return sum;
  }

  /** The square of the distance between two of some points. */
  public static double squaredDistance(double[] points, int first, int second) {
    double x = points[3 * first] - points[3 * second];
    double y = points[3 * first + 1] - points[3 * second + 1];
    double z = points[3 * first + 2] - points[3 * second + 2];
    return x * x + y * y + z * z;
  }
}
