package org.overlace.linalg.internal.dense;

import java.util.Arrays;

/**
 * A dense matrix whose columns may lie anywhere: entry (i, j) is {@code arrays[j][offsets[j] + i]}.
 * So a triangle takes half the room of a square, one front can be partly permanent and partly
 * borrowed, and no matrix is limited by the length of an array.
 */
public final class Columns {
  public final double[][] arrays;
  public final int[] offsets;

  /** Columns that have yet to be given their storage. */
  public Columns(int count) {
    this(new double[count][], new int[count]);
  }

  private Columns(double[][] arrays, int[] offsets) {
    this.arrays = arrays;
    this.offsets = offsets;
  }

  /** The first columns, sharing their storage. */
  public Columns first(int count) {
    return new Columns(Arrays.copyOf(arrays, count), Arrays.copyOf(offsets, count));
  }

  public double get(int row, int column) {
    return arrays[column][offsets[column] + row];
  }

  public void set(int row, int column, double value) {
    arrays[column][offsets[column] + row] = value;
  }

  public void add(int row, int column, double value) {
    arrays[column][offsets[column] + row] += value;
  }
}
