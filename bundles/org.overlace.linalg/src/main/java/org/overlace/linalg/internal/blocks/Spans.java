package org.overlace.linalg.internal.blocks;

import org.overlace.runtime.Work;

/** Parallel loops over spans of a fixed length, so that no result depends on the threads. */
public final class Spans {
  private static final int VECTOR_SPAN = 16_384;

  /** Does the work for the indices from one up to another. */
  @FunctionalInterface
  public interface Body {
    void run(int from, int to);
  }

  private Spans() {}

  public static int count(int size, int length) {
    return (size + length - 1) / length;
  }

  public static void forEach(int size, int length, Work work, Body body) {
    work.forEach(
        count(size, length), span -> body.run(span * length, Math.min(size, (span + 1) * length)));
  }

  public static double dot(double[] x, double[] y, Work work) {
    var sums = new double[count(x.length, VECTOR_SPAN)];
    forEach(
        x.length, VECTOR_SPAN, work, (from, to) -> sums[from / VECTOR_SPAN] = dot(x, y, from, to));
    double total = 0;
    for (double sum : sums) {
      total += sum;
    }
    return total;
  }

  private static double dot(double[] x, double[] y, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  public static double norm(double[] x, Work work) {
    return Math.sqrt(dot(x, x, work));
  }

  /** Sets y = a x + b y. */
  public static void combine(double a, double[] x, double b, double[] y, Work work) {
    forEach(
        x.length,
        VECTOR_SPAN,
        work,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            y[i] = a * x[i] + b * y[i];
          }
        });
  }
}
