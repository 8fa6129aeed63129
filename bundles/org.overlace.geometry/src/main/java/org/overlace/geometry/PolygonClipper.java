package org.overlace.geometry;

import java.util.Arrays;

/** Clips a polygon, a segment or a point, by going round its vertices. */
final class PolygonClipper extends Clipper {
  private static final ThreadLocal<PolygonClipper> OWN =
      ThreadLocal.withInitial(PolygonClipper::new);

  private final double[] triangle = new double[9];
  private double[] points = new double[0];
  private double[] kept = new double[0];
  private double[] heights = new double[0];
  private double[] outward = new double[3];
  private int count;
  private int dimension;
  private double tolerance;

  /** This thread's clipper, holding a polygon. */
  static PolygonClipper holding(Polygon polygon) {
    PolygonClipper clipper = OWN.get();
    clipper.load(polygon);
    return clipper;
  }

  private void load(Polygon polygon) {
    count = polygon.points.length / 3;
    makeRoom(count);
    System.arraycopy(polygon.points, 0, points, 0, 3 * count);
    dimension = polygon.dimension();
    outward = polygon.outward;
    tolerance = polygon.tolerance;
  }

  private void makeRoom(int vertices) {
    if (heights.length < vertices) {
      heights = new double[2 * vertices];
      points = Arrays.copyOf(points, 6 * vertices);
      kept = new double[6 * vertices];
    }
  }

  @Override
  boolean cut(Plane plane) {
    makeRoom(2 * count);
    int sides = 0;
    for (int vertex = 0; vertex < count; vertex++) {
      double height = plane.height(points, 3 * vertex);
      heights[vertex] = Math.abs(height) <= tolerance ? 0 : height;
      sides |= Convex.side(height, tolerance);
    }
    if (sides == 0) {
      return outward[0] * plane.nx() + outward[1] * plane.ny() + outward[2] * plane.nz() >= 0;
    }
    if (sides == Convex.BOTH) {
      dropFront();
    }
    return sides != Convex.FRONT;
  }

  private void dropFront() {
    int size = 0;
    for (int vertex = 0; vertex < count; vertex++) {
      if (heights[vertex] <= 0) {
        System.arraycopy(points, 3 * vertex, kept, 3 * size++, 3);
      }
      int next = vertex + 1 < count ? vertex + 1 : 0;
      boolean isEdge = dimension == 2 || next > vertex;
      if (isEdge && heights[vertex] < 0 && heights[next] > 0) {
        addCrossing(vertex, next, size++);
      } else if (isEdge && heights[vertex] > 0 && heights[next] < 0) {
        addCrossing(next, vertex, size++);
      }
    }
    double[] spare = points;
    points = kept;
    kept = spare;
    count = size;
  }

  private void addCrossing(int behind, int front, int at) {
    double share = heights[behind] / (heights[behind] - heights[front]);
    interpolate(points, behind, front, share, kept, at);
  }

  @Override
  double measure() {
    if (dimension < 2) {
      return Simplices.measure(dimension, points, 0);
    }
    System.arraycopy(points, 0, triangle, 0, 3);
    double area = 0;
    for (int vertex = 1; vertex + 1 < count; vertex++) {
      System.arraycopy(points, 3 * vertex, triangle, 3, 6);
      area += Simplices.measure(2, triangle, 0);
    }
    return area;
  }

  @Override
  Convex remainder() {
    return new Polygon(dimension, Arrays.copyOf(points, 3 * count), outward, tolerance);
  }
}
