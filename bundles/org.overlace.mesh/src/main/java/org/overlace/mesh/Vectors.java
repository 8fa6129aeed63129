package org.overlace.mesh;

/** Arithmetic on arrays of three numbers. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double[] unit(double[] a) {
    double norm = norm(a);
    return new double[] {a[0] / norm, a[1] / norm, a[2] / norm};
  }

  /** One component of a × b. */
  static double cross(double[] a, double[] b, int axis) {
    int next = (axis + 1) % 3;
    int last = (axis + 2) % 3;
    return a[next] * b[last] - a[last] * b[next];
  }

  static double[] cross(double[] a, double[] b) {
    return new double[] {cross(a, b, 0), cross(a, b, 1), cross(a, b, 2)};
  }

  /** The vector from one node to another. */
  static double[] between(double[] coordinates, int from, int to) {
    double[] vector = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      vector[axis] = coordinates[3 * to + axis] - coordinates[3 * from + axis];
    }
    return vector;
  }

  /** The mean of some nodes. */
  static double[] mean(double[] coordinates, int[] nodes) {
    double[] mean = new double[3];
    for (int node : nodes) {
      for (int axis = 0; axis < 3; axis++) {
        mean[axis] += coordinates[3 * node + axis] / nodes.length;
      }
    }
    return mean;
  }
}
