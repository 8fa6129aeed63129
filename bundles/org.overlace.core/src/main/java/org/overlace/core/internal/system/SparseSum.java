package org.overlace.core.internal.system;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A sparse vector under construction, which is cleared in the time of its entries. */
final class SparseSum {
  private final double[] values;
  private final boolean[] isUsed;
  private final IntArrayList used = new IntArrayList();

  SparseSum(int size) {
    values = new double[size];
    isUsed = new boolean[size];
  }

  void clear() {
    for (int i = 0; i < used.size(); i++) {
      values[used.getInt(i)] = 0;
      isUsed[used.getInt(i)] = false;
    }
    used.clear();
  }

  /** Adds to an entry, and says whether that is new. */
  boolean add(int index, double value) {
    values[index] += value;
    if (isUsed[index]) {
      return false;
    }
    isUsed[index] = true;
    used.add(index);
    return true;
  }

  void add(int[] indices, double[] terms, double factor) {
    for (int i = 0; i < indices.length; i++) {
      add(indices[i], factor * terms[i]);
    }
  }

  double get(int index) {
    return values[index];
  }

  /** Gives an entry, and sets it to zero. */
  double take(int index) {
    double value = values[index];
    values[index] = 0;
    return value;
  }

  /** The sorted indices of the entries that are larger than a size; of all if it is negative. */
  int[] above(double size) {
    var large = new IntArrayList(used.size());
    for (int i = 0; i < used.size(); i++) {
      if (Math.abs(values[used.getInt(i)]) > size) {
        large.add(used.getInt(i));
      }
    }
    int[] indices = large.toIntArray();
    Arrays.sort(indices);
    return indices;
  }
}
