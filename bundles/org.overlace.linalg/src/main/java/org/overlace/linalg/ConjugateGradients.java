package org.overlace.linalg;

import java.util.function.DoublePredicate;
import org.overlace.linalg.internal.blocks.Spans;
import org.overlace.runtime.Work;

/**
 * Preconditioned conjugate gradients, in the form of Notay's "Flexible conjugate gradients", which
 * bears a slightly unsymmetric operator or preconditioner. It keeps four vectors.
 */
public final class ConjugateGradients {
  /** Why the iteration ended. */
  public enum Ending {
    /** The updated residual is within the tolerance. The true one may be larger. */
    CONVERGED,
    /** The listener asked to stop. */
    STOPPED,
    /** A direction had no positive energy, so the operator is not definite. */
    INDEFINITE
  }

  private ConjugateGradients() {}

  /**
   * Improves x until ‖b − A x‖ / ‖b‖ is within a tolerance. If it converges, any modes of negative
   * energy hold less than that share of the first residual.
   *
   * @param x the start, and then the result
   * @param goesOn hears the relative residual after each iteration, and says whether to go on
   */
  public static Ending solve(
      LinearOperator a,
      LinearOperator preconditioner,
      double[] b,
      double[] x,
      double tolerance,
      DoublePredicate goesOn,
      Work work) {
    if (b.length != x.length) {
      throw new IllegalArgumentException("b has " + b.length + " entries, x " + x.length);
    }
    double scale = Spans.norm(b, work);
    var residual = new double[b.length];
    var correction = new double[b.length];
    var direction = new double[b.length];
    var image = new double[b.length];
    a.apply(x, residual);
    Spans.combine(1, b, -1, residual, work);
    double size = Spans.norm(residual, work);
    double energy = 1;
    boolean isWanted = true;
    while (!(size <= tolerance * scale)) {
      if (!isWanted) {
        return Ending.STOPPED;
      }
      preconditioner.apply(residual, correction);
      Spans.combine(1, correction, -Spans.dot(correction, image, work) / energy, direction, work);
      a.apply(direction, image);
      energy = Spans.dot(direction, image, work);
      if (!(energy > 0)) {
        return Ending.INDEFINITE;
      }
      double step = Spans.dot(direction, residual, work) / energy;
      Spans.combine(step, direction, 1, x, work);
      Spans.combine(-step, image, 1, residual, work);
      size = Spans.norm(residual, work);
      isWanted = goesOn.test(size / scale);
    }
    return Ending.CONVERGED;
  }
}
