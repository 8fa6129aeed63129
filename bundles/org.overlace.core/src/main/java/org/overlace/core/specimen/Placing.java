package org.overlace.core.specimen;

import java.util.Arrays;

/** Where a specimen lies in a host: its point y is at {@code offset + scale y}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Placing(double[] offset, double scale) {
  /** Takes some points, of three coordinates each, into the specimen. */
  public double[] toSpecimen(double[] points) {
    var moved = new double[points.length];
    Arrays.setAll(moved, i -> (points[i] - offset[i % 3]) / scale);
    return moved;
  }

  public double[] toHost(double[] points) {
    var moved = new double[points.length];
    Arrays.setAll(moved, i -> offset[i % 3] + scale * points[i]);
    return moved;
  }

  /**
   * The same for quadrature points, of three coordinates and a weight each, on a domain of some
   * dimension.
   */
  public double[] pointsToHost(double[] points, int dimension) {
    double growth = Math.pow(scale, dimension);
    var moved = new double[points.length];
    Arrays.setAll(moved, i -> i % 4 == 3 ? growth * points[i] : offset[i % 4] + scale * points[i]);
    return moved;
  }
}
