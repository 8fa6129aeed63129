package org.overlace.render;

/** The numbers from a least to a greatest. */
public record Interval(double min, double max) {
  public double length() {
    return max - min;
  }

  public double middle() {
    return (min + max) / 2;
  }
}
