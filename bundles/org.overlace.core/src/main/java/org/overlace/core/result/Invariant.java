package org.overlace.core.result;

import java.util.Locale;

/** The numbers of a symmetric tensor that do not depend on the axes. */
public enum Invariant {
  /** The largest principal value. */
  P1,
  P2,
  /** The smallest principal value. */
  P3,
  /** The largest difference of two principal values. */
  TRESCA,
  MISES;

  /** Its name in a model. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its value for a {@link Quantity#TENSOR} that stands in an array from an index on. */
  public double of(double[] values, int from) {
    double mises = new Quantity.Mises(from).read(values, 0);
    if (this == MISES) {
      return mises;
    }
    double mean = (values[from] + values[from + 1] + values[from + 2]) / 3;
    double angle = mises == 0 ? 0 : lodeAngle(values, from, mean, mises);
    double radius = 2 * mises / 3;
    return switch (this) {
      case P1 -> mean + radius * Math.cos(angle);
      case P2 -> mean + radius * Math.cos(angle - 2 * Math.PI / 3);
      case P3 -> mean + radius * Math.cos(angle + 2 * Math.PI / 3);
      default -> Math.sqrt(3) * radius * Math.sin(angle + Math.PI / 3);
    };
  }

  /**
   * The angle θ of the unit deviator S. The deviator of S² has a part along S that goes with cos
   * 3θ, and a rest that goes with sin 3θ. An arc cosine alone would lose half of the digits where
   * two principal values meet, as they do in plain tension.
   */
  private static double lodeAngle(double[] values, int from, double mean, double mises) {
    double scale = Math.sqrt(1.5) / mises;
    double xx = (values[from] - mean) * scale;
    double yy = (values[from + 1] - mean) * scale;
    double zz = (values[from + 2] - mean) * scale;
    double xy = values[from + 3] * scale;
    double yz = values[from + 4] * scale;
    double xz = values[from + 5] * scale;
    double[] unit = {xx, yy, zz, xy, yz, xz};
    double[] square = {
      xx * xx + xy * xy + xz * xz - 1.0 / 3,
      xy * xy + yy * yy + yz * yz - 1.0 / 3,
      xz * xz + yz * yz + zz * zz - 1.0 / 3,
      xy * (xx + yy) + xz * yz,
      yz * (yy + zz) + xy * xz,
      xz * (xx + zz) + xy * yz
    };
    double along = contract(square, unit);
    for (int i = 0; i < square.length; i++) {
      square[i] -= along * unit[i];
    }
    return Math.atan2(Math.sqrt(contract(square, square)), along) / 3;
  }

  private static double contract(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + 2 * (a[3] * b[3] + a[4] * b[4] + a[5] * b[5]);
  }
}
