package org.overlace.geometry;

/** A plane through a point, with a unit normal. Heights from that point keep their digits. */
public record Plane(double x, double y, double z, double nx, double ny, double nz) {
  public static Plane through(double[] point, double[] unitNormal) {
    return new Plane(point[0], point[1], point[2], unitNormal[0], unitNormal[1], unitNormal[2]);
  }

  /**
   * The plane of a facet through one, two or three of some points, by the dimension of its cell. It
   * faces along x from a point, to the right of a segment, and by the right-hand rule otherwise.
   */
  static Plane ofFacet(int dimension, double[] points, int first, int second, int third) {
    double x = points[3 * first];
    double y = points[3 * first + 1];
    double z = points[3 * first + 2];
    if (dimension == 1) {
      return new Plane(x, y, z, 1, 0, 0);
    }
    double ax = points[3 * second] - x;
    double ay = points[3 * second + 1] - y;
    double az = points[3 * second + 2] - z;
    double bx = dimension == 2 ? 0 : points[3 * third] - x;
    double by = dimension == 2 ? 0 : points[3 * third + 1] - y;
    double bz = dimension == 2 ? 1 : points[3 * third + 2] - z;
    double nx = ay * bz - az * by;
    double ny = az * bx - ax * bz;
    double nz = ax * by - ay * bx;
    double length = Vectors.norm(nx, ny, nz);
    return new Plane(x, y, z, nx / length, ny / length, nz / length);
  }

  /** The signed distance of the point that starts at an index. */
  public double height(double[] points, int at) {
    return nx * (points[at] - x) + ny * (points[at + 1] - y) + nz * (points[at + 2] - z);
  }

  public double[] point() {
    return new double[] {x, y, z};
  }

  public double[] normal() {
    return new double[] {nx, ny, nz};
  }

  public Plane flipped() {
    return new Plane(x, y, z, -nx, -ny, -nz);
  }

  /** This plane, facing so that a point is behind it. */
  public Plane awayFrom(double[] point) {
    return height(point, 0) > 0 ? flipped() : this;
  }
}
