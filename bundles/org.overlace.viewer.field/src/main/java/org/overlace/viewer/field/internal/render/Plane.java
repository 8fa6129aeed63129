package org.overlace.viewer.field.internal.render;

/** A linear function of a sample's place. It is set anew for each triangle, to allocate nothing. */
final class Plane {
  double slopeX;
  double slopeY;
  double offset;

  double at(double x, double y) {
    return slopeX * x + slopeY * y + offset;
  }

  /** Becomes the distance beyond a point, along a unit vector. */
  void setDistance(double directionX, double directionY, double x, double y) {
    slopeX = directionX;
    slopeY = directionY;
    offset = -directionX * x - directionY * y;
  }
}
