package org.overlace.render;

/** A point or a direction in space. */
public record Vector(double x, double y, double z) {
  /** The point at an index of an array with three coordinates for each. */
  public static Vector at(double[] points, int index) {
    return new Vector(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
  }

  /** This plus a multiple of the other. */
  public Vector plus(double factor, Vector other) {
    return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double[] toArray() {
    return new double[] {x, y, z};
  }
}
