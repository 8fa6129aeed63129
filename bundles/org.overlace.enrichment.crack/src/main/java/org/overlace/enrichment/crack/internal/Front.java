package org.overlace.enrichment.crack.internal;

import java.util.List;
import org.overlace.geometry.Vectors;

/** The tip of a plane crack, or the front of one in a solid. It is called from many threads. */
interface Front {

  /**
   * A point of a front with its axes.
   *
   * @param ahead the direction of growth in the crack's plane
   * @param normal the second axis, so that the third runs along the front
   * @param curvature positive where the crack is convex
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Frame(double[] origin, double[] ahead, double[] normal, double curvature) {

    double[] tangent() {
      return Vectors.cross(ahead, normal);
    }

    /** How far a position is ahead of the front; negative beside the crack. */
    double advance(double[] position) {
      return Vectors.dot(Vectors.minus(position, origin), ahead);
    }
  }

  /** The frame of the point that is nearest to a position. */
  Frame nearest(double[] position);

  /** Points along it, about this far apart, within a box; a closed front repeats its first. */
  List<double[]> points(double spacing, double[] box);

  /** How far behind it the crack goes on as a crack of this front alone. */
  double depth();

  /** How near it another stretch of the same crack comes. */
  default double clearance() {
    return Double.POSITIVE_INFINITY;
  }

  /** The sign of the crack's level set on the side that the frames' normal points to. */
  default int orientation() {
    return 1;
  }

  /** Whether the crack's plane goes on as sound material past the depth. */
  default boolean endsBehind() {
    return false;
  }

  default double distance(double[] position) {
    return Vectors.distance(position, nearest(position).origin());
  }
}
