package org.overlace.viewer.field.internal.render;

/** One projected triangle at a time, as linear functions on the picture. */
final class Triangle {
  /** Twice the area, in samples, of a triangle that is seen edge on. */
  static final double LEAST_AREA = 1e-6;

  /** The distance inward from each side. */
  final Plane[] sides = {new Plane(), new Plane(), new Plane()};

  final double[] lengths = new double[3];
  final Plane depth = new Plane();

  private final double[] corners;
  private int start;
  private double twiceArea;

  Triangle(double[] corners) {
    this.corners = corners;
  }

  double x(int corner) {
    return corners[start + 3 * (corner % 3)];
  }

  double y(int corner) {
    return corners[start + 3 * (corner % 3) + 1];
  }

  double z(int corner) {
    return corners[start + 3 * (corner % 3) + 2];
  }

  /** Becomes the triangle of this number; false if it has no area to draw. */
  boolean set(int triangle) {
    start = 9 * triangle;
    twiceArea = (x(1) - x(0)) * (y(2) - y(0)) - (y(1) - y(0)) * (x(2) - x(0));
    if (Math.abs(twiceArea) <= LEAST_AREA) {
      return false;
    }
    for (int side = 0; side < 3; side++) {
      double alongX = x(side + 1) - x(side);
      double alongY = y(side + 1) - y(side);
      lengths[side] = Math.sqrt(alongX * alongX + alongY * alongY);
      double inward = Math.signum(twiceArea) / lengths[side];
      sides[side].setDistance(-alongY * inward, alongX * inward, x(side), y(side));
    }
    interpolate(z(0), z(1), z(2), depth);
    return true;
  }

  /** Makes a plane take these values at the corners. */
  void interpolate(double first, double second, double third, Plane plane) {
    double toSecond = (second - first) / twiceArea;
    double toThird = (third - first) / twiceArea;
    plane.slopeX = toSecond * (y(2) - y(0)) - toThird * (y(1) - y(0));
    plane.slopeY = toThird * (x(1) - x(0)) - toSecond * (x(2) - x(0));
    plane.offset = first - plane.slopeX * x(0) - plane.slopeY * y(0);
  }

  /** The cosine between a unit vector and the normal of the side that is seen, for any winding. */
  double facing(Vector direction) {
    double along = direction.z() - depth.slopeX * direction.x() - depth.slopeY * direction.y();
    return along / Math.sqrt(1 + depth.slopeX * depth.slopeX + depth.slopeY * depth.slopeY);
  }
}
