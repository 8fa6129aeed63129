package org.overlace.linalg;

import java.util.concurrent.atomic.AtomicLong;
import org.overlace.linalg.internal.dense.Kernel;
import org.overlace.linalg.internal.dense.Kernels;

/** Products of small dense matrices, such as those that make an element matrix. */
public final class DenseProducts {
  /** Below this many columns most lanes of a vector would be idle. */
  private static final int NARROW = 8;

  /** Small products keep the plain kernel far from its best, so the other repays sooner. */
  private static final long WARM_UP_OPERATIONS = Kernels.WARM_UP_OPERATIONS / 4;

  /** The work so far. It chooses between kernels whose products agree bit for bit. */
  private static final AtomicLong OPERATIONS = new AtomicLong();

  private DenseProducts() {}

  /**
   * Adds AᵀB to C: {@code c[i*n + j] += Σ a[p*m + i] * b[p*n + j]} over p below k. It is
   * thread-safe and allocates nothing. The array c must be neither a nor b.
   */
  public static void addProduct(int m, int n, int k, double[] a, double[] b, double[] c) {
    if ((m | n | k) < 0
        || a.length < (long) k * m
        || b.length < (long) k * n
        || c.length < (long) m * n) {
      throw new IllegalArgumentException(
          "the arrays do not fit m = " + m + ", n = " + n + ", k = " + k);
    }
    kernel(m, n, k).addProduct(m, n, k, a, b, c);
  }

  private static Kernel kernel(int m, int n, int k) {
    if (n < NARROW) {
      return Kernels.plain();
    }
    if (OPERATIONS.get() < WARM_UP_OPERATIONS) {
      OPERATIONS.addAndGet(2L * m * n * k);
      return Kernels.plain();
    }
    return Kernels.fastest();
  }
}
