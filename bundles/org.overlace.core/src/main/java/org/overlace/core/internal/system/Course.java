package org.overlace.core.internal.system;

import java.util.ArrayList;
import java.util.List;
import org.overlace.core.spi.Iteration;
import org.overlace.runtime.Progress;

/** The residuals of an iteration so far. It reports the progress, and foresees a stall. */
final class Course {
  /** The residual of a slender structure may rise for this long, and still fall quickly after. */
  private static final int PATIENCE = 50;

  private final double tolerance;
  private final Iteration iteration;
  private final Progress progress;
  private final List<Double> residuals = new ArrayList<>();
  private double done;

  Course(double tolerance, Iteration iteration, Progress progress) {
    this.tolerance = tolerance;
    this.iteration = iteration;
    this.progress = progress;
  }

  List<Double> residuals() {
    return residuals;
  }

  void add(double residual) {
    residuals.add(residual);
    double share = Math.min(1, Math.log(residual) / Math.log(tolerance));
    if (share > done) {
      done = share;
      progress.advanced(done);
    }
  }

  /** Puts the true residual in the place of the last estimate, or of none. */
  void correct(double residual) {
    if (residuals.isEmpty() && residual > 0) {
      residuals.add(residual);
    }
    Route.correct(residuals, residual);
  }

  boolean goesOnAfter(double residual) {
    add(residual);
    return iterationsLeft() > 0 && isPromising();
  }

  int iterationsLeft() {
    return iteration.mostIterations() - residuals.size();
  }

  /**
   * Whether to end the iteration is still likely to be quicker than to fall back, at the rate of
   * its later half. With nothing to fall back on, it always is.
   */
  boolean isPromising() {
    int count = residuals.size();
    if (!iteration.fallsBack() || count < Math.max(PATIENCE, iteration.mostIterations() / 5)) {
      return true;
    }
    double earlier = least(count / 4, count / 2);
    double later = least(count - count / 4, count);
    double gainPerStep = Math.log(earlier / later) / (count / 2.0);
    return Math.log(later / tolerance) < gainPerStep * iteration.mostIterations();
  }

  private double least(int from, int to) {
    return residuals.subList(from, to).stream()
        .mapToDouble(Double::doubleValue)
        .min()
        .orElseThrow();
  }
}
