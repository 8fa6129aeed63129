package org.overlace.viewer.field.internal.render;

/** A scalar field on the corners of a surface, and the range that its colours span. */
public final class Shading {
  /** A variation that is this small beside the quantity's size is the solver's rounding. */
  private static final double ROUNDING = 1e-8;

  private final double[] values;
  private final Interval range;
  private final int peak;

  /**
   * Takes the range from the finite values.
   *
   * @param magnitude the size of the whole quantity, of which this may be a vanishing component
   */
  public Shading(double[] values, double magnitude) {
    this.values = values;
    double min = Double.POSITIVE_INFINITY;
    int highest = -1;
    for (int corner = 0; corner < values.length; corner++) {
      if (Double.isFinite(values[corner])) {
        min = Math.min(min, values[corner]);
        highest = highest < 0 || values[corner] > values[highest] ? corner : highest;
      }
    }
    Interval found = highest < 0 ? new Interval(0, 0) : new Interval(min, values[highest]);
    double noise = ROUNDING * Math.max(magnitude, Math.abs(found.middle()));
    if (found.length() > noise) {
      range = new Interval(denoised(found.min(), noise), denoised(found.max(), noise));
      peak = highest;
    } else {
      double constant = denoised(found.middle(), noise);
      range = new Interval(constant, constant);
      peak = -1;
    }
  }

  private static double denoised(double value, double noise) {
    return Math.abs(value) <= noise / 2 ? 0 : value;
  }

  public Interval range() {
    return range;
  }

  public boolean isConstant() {
    return peak < 0;
  }

  /** The corner with the greatest value, unless the field is constant. */
  public int peak() {
    return peak;
  }

  /** A corner's place on the colour map, from 0 to 1; not a number if it has no finite value. */
  double level(int corner) {
    if (!Double.isFinite(values[corner])) {
      return Double.NaN;
    }
    return isConstant() ? 0.5 : (values[corner] - range.min()) / range.length();
  }
}
