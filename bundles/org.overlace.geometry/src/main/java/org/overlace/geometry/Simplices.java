package org.overlace.geometry;

/**
 * Points, segments, triangles and tetrahedra in space. A simplex of dimension k is k + 1 points of
 * three coordinates, and many may follow each other in one array.
 */
public final class Simplices {
  private Simplices() {}

  /** The count, length, area or volume of the simplex that starts at an index. */
  public static double measure(int dimension, double[] p, int at) {
    if (dimension == 0) {
      return 1;
    }
    if (dimension == 3) {
      return volume(p, at, at + 3, at + 6, at + 9);
    }
    double ax = p[at + 3] - p[at];
    double ay = p[at + 4] - p[at + 1];
    double az = p[at + 5] - p[at + 2];
    if (dimension == 1) {
      return Math.sqrt(ax * ax + ay * ay + az * az);
    }
    double bx = p[at + 6] - p[at];
    double by = p[at + 7] - p[at + 1];
    double bz = p[at + 8] - p[at + 2];
    return Vectors.norm(ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx) / 2;
  }

  /** The volume of the tetrahedron whose vertices start at four indices. */
  static double volume(double[] p, int apex, int a, int b, int c) {
    double x = p[apex];
    double y = p[apex + 1];
    double z = p[apex + 2];
    double bx = p[b] - x;
    double by = p[b + 1] - y;
    double bz = p[b + 2] - z;
    double cx = p[c] - x;
    double cy = p[c + 1] - y;
    double cz = p[c + 2] - z;
    double alongX = (p[a] - x) * (by * cz - bz * cy);
    double alongY = (p[a + 1] - y) * (bz * cx - bx * cz);
    double alongZ = (p[a + 2] - z) * (bx * cy - by * cx);
    return Math.abs(alongX + alongY + alongZ) / 6;
  }

  /** The barycentric coordinates of a point's projection on the span of a simplex. */
  static double[] barycentric(double[] simplex, double[] point) {
    int dimension = simplex.length / 3 - 1;
    double[] gram = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        gram[3 * i + j] = alongEdge(simplex, i + 1, simplex, j + 1);
      }
    }
    var inverse = new double[9];
    Vectors.invert(gram, inverse);
    var weights = new double[dimension + 1];
    weights[0] = 1;
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        weights[i + 1] += inverse[3 * i + j] * alongEdge(simplex, j + 1, point, 0);
      }
      weights[0] -= weights[i + 1];
    }
    return weights;
  }

  /** The point of a simplex with these barycentric coordinates. */
  static double[] combine(double[] simplex, double[] weights) {
    var point = new double[3];
    for (int i = 0; i < simplex.length; i++) {
      point[i % 3] += weights[i / 3] * simplex[i];
    }
    return point;
  }

  /** The point of a simplex that is nearest to a given one. */
  public static double[] nearest(double[] simplex, double[] point) {
    double[] weights = barycentric(simplex, point);
    double[] best = null;
    for (int vertex = 0; vertex < weights.length; vertex++) {
      if (weights[vertex] < 0) {
        double[] onSide = nearest(without(simplex, vertex), point);
        if (best == null || Vectors.distance(onSide, point) < Vectors.distance(best, point)) {
          best = onSide;
        }
      }
    }
    return best == null ? combine(simplex, weights) : best;
  }

  /** The side that faces a vertex. */
  static double[] without(double[] simplex, int vertex) {
    var side = new double[simplex.length - 3];
    System.arraycopy(simplex, 0, side, 0, 3 * vertex);
    System.arraycopy(simplex, 3 * vertex + 3, side, 3 * vertex, side.length - 3 * vertex);
    return side;
  }

  /** The product of the edge to a vertex with the way to one of some points, both from vertex 0. */
  private static double alongEdge(double[] simplex, int vertex, double[] points, int point) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      sum +=
          (simplex[3 * vertex + axis] - simplex[axis]) * (points[3 * point + axis] - simplex[axis]);
    }
    return sum;
  }
}
