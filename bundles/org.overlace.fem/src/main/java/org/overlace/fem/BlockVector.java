package org.overlace.fem;

import java.util.Arrays;

/** A vector under assembly, with some numbers for each function. Many threads may add to it. */
public final class BlockVector {
  /** Few enough that threads seldom meet. */
  private static final int FUNCTIONS_PER_LOCK = 32;

  private final int components;
  private final Object[] locks;
  private final double[] values;

  public BlockVector(int functions, int components) {
    this.components = components;
    values = new double[functions * components];
    locks = new Object[functions / FUNCTIONS_PER_LOCK + 1];
    Arrays.setAll(locks, i -> new Object());
  }

  /** Adds a local vector that has a number for each function and component. */
  public void add(int[] functions, double[] local) {
    for (int a = 0; a < functions.length; a++) {
      synchronized (locks[functions[a] / FUNCTIONS_PER_LOCK]) {
        for (int i = 0; i < components; i++) {
          values[functions[a] * components + i] += local[a * components + i];
        }
      }
    }
  }

  /** The numbers so far, to be read while no thread adds. The array is lent. */
  public double[] values() {
    return values;
  }
}
