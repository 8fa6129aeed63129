package org.overlace.geometry;

/**
 * Holds a polytope while planes cut it down. It works in its own buffers, so each thread has one.
 */
abstract sealed class Clipper permits PolygonClipper, PolyhedronClipper {
  /** Keeps the part behind a plane, and says whether that has any measure. */
  abstract boolean cut(Plane plane);

  /** The measure of what is left. */
  abstract double measure();

  /** A copy of what is left. */
  abstract Convex remainder();

  /** 1 for a negative number, and otherwise 0. Signs of heights would defeat branch prediction. */
  static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /** Writes the point at a share of the way from one vertex to another. */
  static void interpolate(double[] points, int from, int to, double share, double[] out, int at) {
    double x = points[3 * from];
    double y = points[3 * from + 1];
    double z = points[3 * from + 2];
    out[3 * at] = x + share * (points[3 * to] - x);
    out[3 * at + 1] = y + share * (points[3 * to + 1] - y);
    out[3 * at + 2] = z + share * (points[3 * to + 2] - z);
  }
}
