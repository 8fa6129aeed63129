package org.overlace.coupling.uniformstrain.internal;

import org.overlace.geometry.Vectors;

/**
 * A place on a face, in its reference coordinates.
 *
 * @param side the side that it is known to lie on, or {@link #INSIDE}
 * @param along its share of the way along that side
 */
record Spot(Face face, double xi, double eta, int side, double along) {
  static final int INSIDE = -1;

  double[] position() {
    return new FacePoint(face).moveTo(this).position();
  }

  double distance(double[] point) {
    return Vectors.distance(position(), point);
  }
}
