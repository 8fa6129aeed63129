package org.overlace.linalg.internal.ordering;

import java.util.ArrayList;
import java.util.List;

/** The normals of the planes worth trying on a cloud of points. */
final class Directions {
  private static final int JACOBI_SWEEPS = 4;
  private static final double PARALLEL_COSINE = 0.999;

  private Directions() {}

  /**
   * The coordinate axes, and those principal axes that differ from them. The principal axes alone
   * would not do, for those of a cube point anywhere.
   *
   * @param leastSpread leaves out an axis whose variance is below this fraction of the largest
   */
  static List<double[]> of(double[] points, double leastSpread) {
    double[][] covariance = covariance(points);
    double[] alongCoordinates = {covariance[0][0], covariance[1][1], covariance[2][2]};
    double[][] principal = identity();
    for (int turn = 0; turn < 3 * JACOBI_SWEEPS; turn++) {
      annihilate(covariance, principal, turn % 3, (turn + 1) % 3);
    }
    double least =
        leastSpread * Math.max(covariance[0][0], Math.max(covariance[1][1], covariance[2][2]));
    var directions = new ArrayList<double[]>();
    for (int axis = 0; axis < 3; axis++) {
      if (alongCoordinates[axis] > least) {
        directions.add(identity()[axis]);
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      if (covariance[axis][axis] > least && isNew(principal[axis], directions)) {
        directions.add(principal[axis]);
      }
    }
    return directions;
  }

  private static boolean isNew(double[] axis, List<double[]> known) {
    for (double[] other : known) {
      if (Math.abs(axis[0] * other[0] + axis[1] * other[1] + axis[2] * other[2])
          > PARALLEL_COSINE) {
        return false;
      }
    }
    return true;
  }

  private static double[][] identity() {
    return new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  }

  /** Up to a factor. It is summed about the first point, lest a far origin cancel the digits. */
  private static double[][] covariance(double[] points) {
    double[] sum = new double[3];
    double[][] moment = new double[3][3];
    for (int at = 0; at < points.length; at += 3) {
      double x = points[at] - points[0];
      double y = points[at + 1] - points[1];
      double z = points[at + 2] - points[2];
      add(sum, 1, x, y, z);
      add(moment[0], x, x, y, z);
      add(moment[1], y, x, y, z);
      add(moment[2], z, x, y, z);
    }
    for (int i = 0; i < 3; i++) {
      add(moment[i], -3 * sum[i] / points.length, sum[0], sum[1], sum[2]);
    }
    return moment;
  }

  private static void add(double[] target, double factor, double x, double y, double z) {
    target[0] += factor * x;
    target[1] += factor * y;
    target[2] += factor * z;
  }

  /** One Jacobi rotation of a symmetric matrix, and of the axes that are the rows of another. */
  private static void annihilate(double[][] matrix, double[][] axes, int p, int q) {
    if (matrix[p][q] == 0) {
      return;
    }
    double angle = StrictMath.atan(2 * matrix[p][q] / (matrix[p][p] - matrix[q][q])) / 2;
    double cosine = StrictMath.cos(angle);
    double sine = StrictMath.sin(angle);
    rotate(axes[p], axes[q], cosine, sine);
    rotate(matrix[p], matrix[q], cosine, sine);
    for (double[] row : matrix) {
      double first = cosine * row[p] + sine * row[q];
      row[q] = cosine * row[q] - sine * row[p];
      row[p] = first;
    }
  }

  private static void rotate(double[] x, double[] y, double cosine, double sine) {
    for (int i = 0; i < 3; i++) {
      double first = cosine * x[i] + sine * y[i];
      y[i] = cosine * y[i] - sine * x[i];
      x[i] = first;
    }
  }
}
