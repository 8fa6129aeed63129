package org.overlace.core.enrich;

import org.jspecify.annotations.Nullable;
import org.overlace.geometry.Vectors;

/** The points, or the curves in a solid, where the gradients of some functions are unbounded. */
@FunctionalInterface
public interface Singularity {

  /**
   * A singular point.
   *
   * @param tangent the unit direction of the curve through it; null for a single point
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Foot(double[] point, double @Nullable [] tangent) {

    /** The shortest way to a position from the point, or from the tangent line. */
    public double[] offset(double[] position) {
      double[] way = Vectors.minus(position, point);
      return tangent == null ? way : Vectors.plus(way, -Vectors.dot(way, tangent), tangent);
    }
  }

  /** The singular point that is nearest to a position. */
  Foot nearest(double[] position);

  default double distance(double[] position) {
    return Vectors.norm(nearest(position).offset(position));
  }

  static Singularity at(double[] point) {
    var foot = new Foot(point.clone(), null);
    return position -> foot;
  }

  /** The straight line through a point. */
  static Singularity along(double[] point, double[] direction) {
    var line = new Foot(point.clone(), Vectors.unit(direction));
    return position -> new Foot(Vectors.minus(position, line.offset(position)), line.tangent());
  }
}
