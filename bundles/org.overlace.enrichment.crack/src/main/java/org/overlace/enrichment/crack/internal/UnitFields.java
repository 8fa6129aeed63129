package org.overlace.enrichment.crack.internal;

import org.overlace.core.enrich.Lame;
import org.overlace.geometry.Vectors;

/**
 * Williams's displacements about a front for a unit factor of each mode, in the front's moving
 * frame.
 */
record UnitFields(Front front, Lame lame, int dimension) {
  /**
   * Near a centre of curvature the frame spins, and is not followed. The advance is small there.
   */
  private static final double LEAST_SPREAD = 0.2;

  /** Whether the frame neither spins at a position nor jumps within some steps along the axes. */
  boolean isSmooth(double[] position, double step) {
    Front.Frame frame = front.nearest(position);
    boolean isSmooth = 1 + frame.curvature() * frame.advance(position) > LEAST_SPREAD;
    for (int axis = 0; axis < dimension && isSmooth && frame.advance(position) < 0; axis++) {
      double[] beside = position.clone();
      beside[axis] += step;
      isSmooth =
          Vectors.distance(frame.origin(), front.nearest(beside).origin())
              < 2 * step / LEAST_SPREAD;
    }
    return isSmooth;
  }

  /** The jet of each mode at a position on one side of the crack, in the order of a law. */
  double[][] jets(double[] position, int side) {
    Front.Frame frame = front.nearest(position);
    double[][] axes = {frame.ahead(), frame.normal(), frame.tangent()};
    double advance = frame.advance(position);
    double height = Vectors.dot(Vectors.minus(position, frame.origin()), frame.normal());
    double radius = Math.sqrt(advance * advance + height * height);
    double theta = Branch.angle(height, advance, side * front.orientation());
    double scale = 1 / (2 * lame.mu() * Math.sqrt(2 * Math.PI * radius));
    double turning = frame.curvature() / Math.max(LEAST_SPREAD, 1 + frame.curvature() * advance);
    double[][] shapes = shapes(theta);
    int slots = dimension + 1;
    var jets = new double[dimension][dimension * slots];
    for (int mode = 0; mode < dimension && radius > 0; mode++) {
      double[] shape = shapes[mode];
      for (int local = 0; local < dimension; local++) {
        double value = scale * radius * shape[local];
        double alongAdvance =
            scale * (shape[local] * advance / 2 - shape[3 + local] * height) / radius;
        double alongHeight =
            scale * (shape[local] * height / 2 + shape[3 + local] * advance) / radius;
        // Along a curved front the first axis turns into the third, and the third back.
        double[] turned =
            Vectors.plus(new double[3], (1 - local) * turning * value, axes[2 - local]);
        for (int i = 0; i < dimension; i++) {
          jets[mode][i * slots + dimension] += value * axes[local][i];
          for (int j = 0; j < dimension; j++) {
            jets[mode][i * slots + j] +=
                axes[local][i] * (alongAdvance * axes[0][j] + alongHeight * axes[1][j])
                    + turned[i] * axes[2][j];
          }
        }
      }
    }
    return jets;
  }

  /** For each mode the three components, and then their derivatives by the angle. */
  private double[][] shapes(double theta) {
    double sin = Math.sin(theta / 2);
    double cos = Math.cos(theta / 2);
    double sinWhole = Math.sin(theta);
    double opening = lame.kolosov() - Math.cos(theta);
    double sliding = lame.kolosov() + 2 + Math.cos(theta);
    double lifting = lame.kolosov() - 2 + Math.cos(theta);
    return new double[][] {
      {
        cos * opening,
        sin * opening,
        0,
        cos * sinWhole - sin * opening / 2,
        sin * sinWhole + cos * opening / 2,
        0
      },
      {
        sin * sliding,
        -cos * lifting,
        0,
        cos * sliding / 2 - sin * sinWhole,
        sin * lifting / 2 + cos * sinWhole,
        0
      },
      {0, 0, 4 * sin, 0, 0, 2 * cos}
    };
  }
}
