package org.overlace.linalg.internal.frontal;

import java.util.concurrent.atomic.AtomicLong;
import org.overlace.runtime.Progress;

/** Turns the operations done on any thread into a fraction that only rises. */
final class Meter {
  private static final int STEPS = 200;

  private final Progress progress;
  private final double total;
  private final AtomicLong done = new AtomicLong();
  private volatile int reported;

  Meter(Progress progress, double total) {
    this.progress = progress;
    this.total = total;
  }

  void add(long operations) {
    // Delayed pivots add work that the total does not foresee.
    int step = (int) Math.min(STEPS - 1, done.addAndGet(operations) / total * STEPS);
    if (step > reported) {
      report(step);
    }
  }

  void finish() {
    report(STEPS);
  }

  private synchronized void report(int step) {
    if (step > reported) {
      reported = step;
      progress.advanced((double) step / STEPS);
    }
  }
}
