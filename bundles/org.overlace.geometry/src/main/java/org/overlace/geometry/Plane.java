package org.overlace.geometry;

/** A plane through a point, with a unit normal. Heights from that point keep their digits. */
public record Plane(double x, double y, double z, double nx, double ny, double nz) {
  public static Plane through(double[] point, double[] unitNormal) {
    return new Plane(point[0], point[1], point[2], unitNormal[0], unitNormal[1], unitNormal[2]);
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
