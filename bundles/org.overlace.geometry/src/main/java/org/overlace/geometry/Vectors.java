package org.overlace.geometry;

import java.util.Arrays;

/** Arithmetic on points of three coordinates, which often stand inside longer arrays. */
public final class Vectors {
  private Vectors() {}

  /** A copy of the point with this index in an array of points. */
  public static double[] point(double[] points, int index) {
    return Arrays.copyOfRange(points, 3 * index, 3 * index + 3);
  }

  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double norm(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  public static double distance(double[] a, double[] b) {
    return norm(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
  }

  public static double[] minus(double[] a, double[] b) {
    return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }

  /** The point a + factor b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
  }

  public static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  public static double[] unit(double[] a) {
    double length = norm(a);
    return new double[] {a[0] / length, a[1] / length, a[2] / length};
  }

  /** The mean of an array of points. */
  public static double[] mean(double[] points) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int at = 0; at < points.length; at += 3) {
      x += points[at];
      y += points[at + 1];
      z += points[at + 2];
    }
    double count = points.length / 3.0;
    return new double[] {x / count, y / count, z / count};
  }

  /** Inverts a 3 × 3 matrix, stored row by row, and gives its determinant. */
  public static double invert(double[] m, double[] inverse) {
    double first = m[4] * m[8] - m[5] * m[7];
    double second = m[5] * m[6] - m[3] * m[8];
    double third = m[3] * m[7] - m[4] * m[6];
    double determinant = m[0] * first + m[1] * second + m[2] * third;
    double scale = 1 / determinant;
    inverse[0] = first * scale;
    inverse[1] = (m[2] * m[7] - m[1] * m[8]) * scale;
    inverse[2] = (m[1] * m[5] - m[2] * m[4]) * scale;
    inverse[3] = second * scale;
    inverse[4] = (m[0] * m[8] - m[2] * m[6]) * scale;
    inverse[5] = (m[2] * m[3] - m[0] * m[5]) * scale;
    inverse[6] = third * scale;
    inverse[7] = (m[1] * m[6] - m[0] * m[7]) * scale;
    inverse[8] = (m[0] * m[4] - m[1] * m[3]) * scale;
    return determinant;
  }
}
