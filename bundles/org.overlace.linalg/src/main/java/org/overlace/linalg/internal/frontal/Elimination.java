package org.overlace.linalg.internal.frontal;

import org.overlace.linalg.internal.dense.TriangleUpdate;

/**
 * Eliminates the fully summed part of a front in nested blocks, so that nearly all the work is in
 * deep matrix products. Pivots are sought inside the innermost block; columns that find none there
 * are set aside, and in the end may pair with any other.
 */
final class Elimination {
  private static final int[] BLOCK_WIDTHS = {240, 40};

  /** The candidates are updated after this many pivots. */
  private static final int PANEL = 8;

  private final Front front;
  private final Pivots pivots;
  private final TriangleUpdate update;
  private final Meter meter;

  Elimination(Front front, Pivots pivots, TriangleUpdate update, Meter meter) {
    this.front = front;
    this.pivots = pivots;
    this.update = update;
    this.meter = meter;
  }

  /** Takes every stable pivot, and leaves the Schur complement in the other columns. */
  void run() {
    int taken = Integer.MAX_VALUE;
    while (taken > PANEL && front.delayed() > BLOCK_WIDTHS[BLOCK_WIDTHS.length - 1]) {
      int before = front.eliminated;
      sweep(front.summed, 0);
      taken = front.eliminated - before;
    }
    search(front.summed);
    if (front.size == front.summed && front.delayed() > 0) {
      throw pivots.singular(front.eliminated);
    }
    apply(0, front.summed, front.size);
  }

  /** Gives each column before the end one chance. They are all up to date before and after. */
  private void sweep(int end, int level) {
    if (level == BLOCK_WIDTHS.length) {
      search(end);
      return;
    }
    int untried = end;
    while (front.eliminated < untried) {
      int start = front.eliminated;
      int stop = Math.min(untried, start + BLOCK_WIDTHS[level]);
      sweep(stop, level + 1);
      apply(start, stop, end);
      int failed = stop - front.eliminated;
      for (int i = Math.min(failed, untried - stop) - 1; i >= 0; i--) {
        front.swap(front.eliminated + i, untried - 1 - i);
      }
      untried -= failed;
    }
  }

  /** Goes round the columns before the end until none of those left gives a pivot. */
  private void search(int end) {
    int pending = front.eliminated;
    int candidate = pending;
    int misses = 0;
    while (misses < end - front.eliminated) {
      misses = pivots.tryColumn(candidate, pending, end) ? 0 : misses + 1;
      candidate =
          candidate + 1 < end ? Math.max(candidate + 1, front.eliminated) : front.eliminated;
      if (front.eliminated - pending >= PANEL) {
        apply(pending, front.eliminated, end);
        pending = front.eliminated;
      }
    }
    apply(pending, front.eliminated, end);
  }

  /** Applies the pivots taken since the given one to a range of columns. */
  private void apply(int firstPivot, int from, int to) {
    int endPivot = front.eliminated;
    if (firstPivot == endPivot || from == to) {
      return;
    }
    update.subtract(
        front.lower, front.diagonal, front.upper, firstPivot, endPivot, from, to, front.size);
    if (!front.symmetric) {
      update.subtract(
          front.upper, front.diagonal, front.lower, firstPivot, endPivot, from, to, front.size);
    }
    meter.add((long) (endPivot - firstPivot) * (to - from) * (2L * front.size - from - to));
  }
}
