package org.overlace.enrichment.crack.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.Convex;
import org.overlace.geometry.Plane;
import org.overlace.geometry.Vectors;

/** A flat, convex crack in a solid. */
record FlatCrack(Plane plane, Front front) implements Shape {
  private static final int SEARCH_STEPS = 30;

  @Override
  public double at(double x, double y, double z, double t) {
    return plane.height(new double[] {x, y, z}, 0);
  }

  @Override
  public void gradient(double[] point, double[] gradient) {
    System.arraycopy(plane.normal(), 0, gradient, 0, 3);
  }

  @Override
  public List<Front> fronts() {
    return List.of(front);
  }

  @Override
  public List<Plane> planes(double[] box) {
    return List.of(plane);
  }

  @Override
  public boolean isOpen(double[] point) {
    return advance(point) < 0;
  }

  private double advance(double[] point) {
    return front.nearest(point).advance(point);
  }

  @Override
  public boolean touches(Convex body, double tolerance) {
    List<double[]> corners = section(body, tolerance);
    if (corners.stream().anyMatch(corner -> advance(corner) <= tolerance)) {
      return true;
    }
    double size = Boxes.diagonal(body.box());
    if (corners.isEmpty() || advance(corners.get(0)) > size) {
      return false;
    }
    for (int i = 0; i < corners.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (leastAdvance(corners.get(i), corners.get(j)) <= tolerance) {
          return true;
        }
      }
    }
    return false;
  }

  /** The advance is convex, so it is greatest at a corner, and a ternary search finds its least. */
  @Override
  public boolean touches(Front own, Convex body, double tolerance) {
    return section(body, tolerance).stream().anyMatch(corner -> advance(corner) >= -tolerance)
        && touches(body, tolerance);
  }

  private List<double[]> section(Convex body, double tolerance) {
    Convex slab = Shape.slab(body, plane.point(), plane.normal(), tolerance, tolerance);
    double[] vertices = slab == null ? new double[0] : slab.vertices();
    return IntStream.range(0, vertices.length / 3)
        .mapToObj(i -> Vectors.point(vertices, i))
        .toList();
  }

  private double leastAdvance(double[] from, double[] to) {
    double[] way = Vectors.minus(to, from);
    double low = 0;
    double high = 1;
    for (int step = 0; step < SEARCH_STEPS; step++) {
      double third = (high - low) / 3;
      if (advance(Vectors.plus(from, low + third, way))
          < advance(Vectors.plus(from, high - third, way))) {
        high -= third;
      } else {
        low += third;
      }
    }
    return advance(Vectors.plus(from, low, way));
  }
}
