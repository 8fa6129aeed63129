package org.overlace.fem;

/** Scratch arrays that only grow. */
final class Buffers {
  private Buffers() {}

  /** The array, or a longer one without its content. */
  static double[] atLeast(double[] array, int length) {
    return array.length >= length ? array : new double[length + length / 2];
  }
}
