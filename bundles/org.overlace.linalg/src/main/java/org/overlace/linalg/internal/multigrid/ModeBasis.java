package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;

/**
 * Factorises the modes on a few nodes as B = Q R, by modified Gram–Schmidt. Where the nodes cannot
 * tell a mode from the earlier ones, as a line cannot its own twist, Q has a column of zeros. Each
 * thread has its own.
 */
final class ModeBasis {
  private static final double DEPENDENT = 1e-8;

  /** R, row by row. */
  final double[] factor;

  /** The matrix that takes B to Q, row by row. */
  final double[] inverse;

  private final int count;
  private double[] lines = new double[0];
  private int length;

  ModeBasis(int count) {
    this.count = count;
    factor = new double[count * count];
    inverse = new double[count * count];
  }

  /** Adds a multiple of the values of the modes at an unknown, as a row of B. */
  void add(double[] modes, int unknown, double weight) {
    if (lines.length < length + count) {
      lines = Arrays.copyOf(lines, 2 * (length + count));
    }
    for (int mode = 0; mode < count; mode++) {
      lines[length++] = weight * modes[unknown * count + mode];
    }
  }

  /** Factorises the rows that were added, and forgets them. */
  void factorize() {
    Arrays.fill(factor, 0);
    Arrays.fill(inverse, 0);
    for (int mode = 0; mode < count; mode++) {
      double before = Math.sqrt(dot(mode, mode));
      inverse[mode * (count + 1)] = 1;
      for (int earlier = 0; earlier < mode; earlier++) {
        double overlap = dot(earlier, mode);
        factor[earlier * count + mode] = overlap;
        combine(earlier, -overlap, mode, 1);
      }
      double after = Math.sqrt(dot(mode, mode));
      boolean isNew = after > DEPENDENT * before;
      factor[mode * (count + 1)] = isNew ? after : 0;
      combine(mode, 0, mode, isNew ? 1 / after : 0);
    }
    length = 0;
  }

  boolean isIndependent(int mode) {
    return factor[mode * (count + 1)] > 0;
  }

  boolean isComplete() {
    for (int mode = 0; mode < count; mode++) {
      if (!isIndependent(mode)) {
        return false;
      }
    }
    return true;
  }

  private double dot(int first, int second) {
    double sum = 0;
    for (int at = 0; at < length; at += count) {
      sum += lines[at + first] * lines[at + second];
    }
    return sum;
  }

  /** Sets one column to a times another plus b times itself, in both Q and the inverse. */
  private void combine(int source, double a, int target, double b) {
    for (int at = 0; at < length; at += count) {
      lines[at + target] = a * lines[at + source] + b * lines[at + target];
    }
    for (int at = 0; at < inverse.length; at += count) {
      inverse[at + target] = a * inverse[at + source] + b * inverse[at + target];
    }
  }
}
