package org.overlace.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.overlace.mesh.CellType;

/**
 * A convex polytope of any dimension up to three, in space. It is immutable. A vertex within its
 * tolerance of a plane counts as on it, so that coincident nodes and faces leave no slivers.
 */
public abstract sealed class Convex permits Polygon, Polyhedron {
  private static final double OF_SIZE = 1e-12;
  private static final double OF_COORDINATES = 8e-15;

  /** Simplices smaller than this share of the polytope come from repeated vertices. */
  private static final double NEGLIGIBLE = 1e-13;

  final double[] points;
  final double tolerance;

  /** Computed on first use. Threads that race write the same value. */
  private volatile double measure = -1;

  Convex(double[] points, double tolerance) {
    this.points = points;
    this.tolerance = tolerance;
  }

  /** A simplex of any dimension. */
  public static Convex simplex(double[] vertices) {
    return vertices.length == 12
        ? Polyhedron.of(CellType.TET4, vertices)
        : new Polygon(Math.min(2, vertices.length / 3 - 1), vertices, new double[3]);
  }

  /** The rounding to expect in a polytope with these vertices. */
  static double toleranceOf(double[] vertices) {
    double[] box = Boxes.around(vertices);
    double reach = Math.max(Vectors.norm(box), Vectors.norm(Vectors.point(box, 1)));
    return OF_SIZE * Boxes.diagonal(box) + OF_COORDINATES * reach;
  }

  public abstract int dimension();

  /** The part behind a plane, or null if that has no measure. */
  public abstract @Nullable Convex clip(Plane plane);

  /** Simplices that fill it, some perhaps flat. */
  abstract double[] fan();

  /** The part behind all planes, or null if that has no measure. */
  public @Nullable Convex clip(Plane[] planes) {
    for (Plane plane : planes) {
      if (sides(plane) == FRONT) {
        return null;
      }
    }
    Convex rest = this;
    for (int i = 0; i < planes.length && rest != null; i++) {
      rest = rest.clip(planes[i]);
    }
    return rest;
  }

  /** Its vertices, some perhaps repeated. The array is lent. */
  public double[] vertices() {
    return points;
  }

  /** The largest distance of a vertex from a plane. */
  double largestHeight(Plane plane) {
    double largest = 0;
    for (int at = 0; at < points.length; at += 3) {
      largest = Math.max(largest, Math.abs(plane.height(points, at)));
    }
    return largest;
  }

  /** A point well inside. */
  public double[] centre() {
    return Vectors.mean(points);
  }

  /** Its box, with its tolerance as a margin. */
  public double[] box() {
    return Boxes.grown(Boxes.around(points), tolerance);
  }

  public double measure() {
    if (measure < 0) {
      measure = total(fan());
    }
    return measure;
  }

  /** Simplices that fill it, one after the other. */
  public double[] simplices() {
    double[] fan = fan();
    int length = 3 * (dimension() + 1);
    double least = NEGLIGIBLE * total(fan);
    int kept = 0;
    for (int at = 0; at < fan.length; at += length) {
      if (Simplices.measure(dimension(), fan, at) > least) {
        System.arraycopy(fan, at, fan, kept, length);
        kept += length;
      }
    }
    return kept == fan.length ? fan : Arrays.copyOf(fan, kept);
  }

  private double total(double[] simplices) {
    double sum = 0;
    for (int at = 0; at < simplices.length; at += 3 * (dimension() + 1)) {
      sum += Simplices.measure(dimension(), simplices, at);
    }
    return sum;
  }

  static final int BEHIND = 1;
  static final int FRONT = 2;
  static final int BOTH = BEHIND | FRONT;

  /** The sides of a plane that have vertices: none if it lies in the plane. */
  final int sides(Plane plane) {
    int sides = 0;
    for (int at = 0; at < points.length; at += 3) {
      double height = plane.height(points, at);
      sides |= (height < -tolerance ? BEHIND : 0) | (height > tolerance ? FRONT : 0);
    }
    return sides;
  }

  /** The height of each vertex, zero within the tolerance. */
  final double[] heights(Plane plane) {
    var heights = new double[points.length / 3];
    for (int vertex = 0; vertex < heights.length; vertex++) {
      double height = plane.height(points, 3 * vertex);
      heights[vertex] = Math.abs(height) <= tolerance ? 0 : height;
    }
    return heights;
  }

  /** Writes the point where the edge between two vertices crosses height zero. */
  final void crossing(double[] heights, int behind, int front, double[] to, int vertex) {
    double share = heights[behind] / (heights[behind] - heights[front]);
    for (int axis = 0; axis < 3; axis++) {
      double start = points[3 * behind + axis];
      to[3 * vertex + axis] = start + share * (points[3 * front + axis] - start);
    }
  }
}
