package org.overlace.fem;

import java.util.Arrays;

/**
 * A piece that is a box in the reference coordinates of a quadrilateral or a brick: the whole cell,
 * or what cells with parallel sides cut from it. A product rule needs far fewer points there than
 * its simplices do. Each thread has its own.
 */
final class Subcell {
  /** The share of its box that a piece may miss. */
  private static final double ROUNDING = 1e-12;

  private final double[] least = new double[3];
  private final double[] most = new double[3];
  private final double[] reference = new double[3];
  private double measure;

  /** Takes the box around a piece in space, and says whether the piece fills it. */
  boolean enclose(Piece piece, AffineMap map) {
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    double[] vertices = piece.data();
    for (int at = 0; at < vertices.length; at += 3) {
      map.toReference(vertices, at, reference);
      for (int axis = 0; axis < 3; axis++) {
        least[axis] = Math.min(least[axis], reference[axis]);
        most[axis] = Math.max(most[axis], reference[axis]);
      }
    }
    measure = map.determinant();
    for (int axis = 0; axis < piece.dimension(); axis++) {
      measure *= most[axis] - least[axis];
    }
    return Math.abs(measure - piece.simplexMeasure()) <= ROUNDING * measure;
  }

  double measure() {
    return measure;
  }

  /** Fills the position of a point of a rule for the whole cell, shrunk to the box. */
  void place(Rule rule, int point, AffineMap map, double[] position) {
    for (int axis = 0; axis < 3; axis++) {
      double share = (rule.points()[3 * point + axis] + 1) / 2;
      reference[axis] = least[axis] + share * (most[axis] - least[axis]);
    }
    map.toSpace(reference, position);
  }
}
