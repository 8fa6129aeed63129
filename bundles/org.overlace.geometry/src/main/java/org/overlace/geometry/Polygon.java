package org.overlace.geometry;

/** A convex polygon in space, or a segment, or a point. */
final class Polygon extends Convex {
  private final int dimension;

  /** For a facet, the way out of its cell: lying in a plane, it goes with that cell. */
  final double[] outward;

  Polygon(int dimension, double[] vertices, double[] outward) {
    this(dimension, vertices, outward, toleranceOf(vertices));
  }

  Polygon(int dimension, double[] vertices, double[] outward, double tolerance) {
    super(vertices, tolerance);
    this.dimension = dimension;
    this.outward = outward;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  Clipper inClipper() {
    return PolygonClipper.holding(this);
  }

  @Override
  double[] fan() {
    if (dimension < 2) {
      return points.clone();
    }
    var triangles = new double[3 * (points.length - 6)];
    for (int i = 0; 9 * i < triangles.length; i++) {
      System.arraycopy(points, 0, triangles, 9 * i, 3);
      System.arraycopy(points, 3 * i + 3, triangles, 9 * i + 3, 6);
    }
    return triangles;
  }
}
