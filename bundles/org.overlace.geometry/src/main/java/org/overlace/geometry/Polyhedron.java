package org.overlace.geometry;

import org.overlace.mesh.CellType;

/** A convex polyhedron: a skeleton, and a point for each of its vertices. */
final class Polyhedron extends Convex {
  final Skeleton skeleton;

  Polyhedron(double[] points, Skeleton skeleton, double tolerance) {
    super(points, tolerance);
    this.skeleton = skeleton;
  }

  /** A tetrahedron, wedge or brick with flat faces. */
  static Polyhedron of(CellType type, double[] vertices) {
    Skeleton skeleton =
        switch (type) {
          case TET4 -> Skeleton.TETRAHEDRON;
          case WEDGE6 -> Skeleton.WEDGE;
          case HEX8 -> Skeleton.BRICK;
          default -> throw new IllegalArgumentException(type + " has no skeleton");
        };
    return new Polyhedron(vertices, skeleton, toleranceOf(vertices));
  }

  @Override
  public int dimension() {
    return 3;
  }

  @Override
  Clipper inClipper() {
    return PolyhedronClipper.holding(this);
  }

  @Override
  double[] fan() {
    int[] corners = skeleton.tetrahedra;
    var tetrahedra = new double[3 * corners.length];
    for (int i = 0; i < corners.length; i++) {
      System.arraycopy(points, 3 * corners[i], tetrahedra, 3 * i, 3);
    }
    return tetrahedra;
  }
}
