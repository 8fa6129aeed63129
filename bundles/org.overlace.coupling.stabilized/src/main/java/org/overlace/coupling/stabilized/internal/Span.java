package org.overlace.coupling.stabilized.internal;

/** How far some points reach along a direction. */
record Span(double low, double high) {
  static Span of(double[] points, double[] direction) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < points.length; at += 3) {
      double height =
          points[at] * direction[0] + points[at + 1] * direction[1] + points[at + 2] * direction[2];
      low = Math.min(low, height);
      high = Math.max(high, height);
    }
    return new Span(low, high);
  }

  double length() {
    return high - low;
  }

  double middle() {
    return (low + high) / 2;
  }
}
