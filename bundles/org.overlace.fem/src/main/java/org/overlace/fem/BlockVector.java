package org.overlace.fem;

/** A vector under assembly, with some numbers for each function. Many threads may add to it. */
public final class BlockVector {
  private final int components;
  private final double[] values;

  public BlockVector(int functions, int components) {
    this.components = components;
    values = new double[functions * components];
  }

  /** Adds a local vector that has a number for each function and component. */
  public synchronized void add(int[] functions, double[] local) {
    for (int i = 0; i < functions.length * components; i++) {
      values[functions[i / components] * components + i % components] += local[i];
    }
  }

  /** The numbers so far. The array is lent. */
  public synchronized double[] values() {
    return values;
  }
}
