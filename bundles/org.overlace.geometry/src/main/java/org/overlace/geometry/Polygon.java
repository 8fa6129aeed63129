package org.overlace.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A convex polygon in space, or a segment, or a point. */
final class Polygon extends Convex {
  private final int dimension;

  /** For a facet, the way out of its cell: lying in a plane, it goes with that cell. */
  private final double[] outward;

  Polygon(int dimension, double[] vertices, double[] outward) {
    this(dimension, vertices, outward, toleranceOf(vertices));
  }

  private Polygon(int dimension, double[] vertices, double[] outward, double tolerance) {
    super(vertices, tolerance);
    this.dimension = dimension;
    this.outward = outward;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public @Nullable Convex clip(Plane plane) {
    return switch (sides(plane)) {
      case BEHIND -> this;
      case FRONT -> null;
      case BOTH -> cut(heights(plane));
      default -> Vectors.dot(outward, plane.normal()) >= 0 ? this : null;
    };
  }

  private Polygon cut(double[] heights) {
    int count = heights.length;
    var kept = new double[6 * count];
    int size = 0;
    for (int vertex = 0; vertex < count; vertex++) {
      if (heights[vertex] <= 0) {
        System.arraycopy(points, 3 * vertex, kept, 3 * size++, 3);
      }
      int next = (vertex + 1) % count;
      boolean isEdge = dimension == 2 || next > vertex;
      if (isEdge && heights[vertex] < 0 && heights[next] > 0) {
        crossing(heights, vertex, next, kept, size++);
      } else if (isEdge && heights[vertex] > 0 && heights[next] < 0) {
        crossing(heights, next, vertex, kept, size++);
      }
    }
    return new Polygon(dimension, Arrays.copyOf(kept, 3 * size), outward, tolerance);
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
