package org.overlace.enrichment.wedge.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One term of the expansion at the tip of a wedge: r^λ times a function of θ, which is measured
 * from the bisector. The elastic ones have free faces; see Szabó and Babuška, "Finite element
 * analysis".
 *
 * @param shape by θ: the components along the bisector, across it and along the edge, and then
 *     their derivatives
 * @param logarithmic the same for a term with the factor log r, if there is one
 */
record Mode(
    double exponent,
    DoubleFunction<double[]> shape,
    @Nullable DoubleFunction<double[]> logarithmic) {
  private static final double STEP = 1e-3;
  private static final double HIGHEST = 12;

  /** The first terms that are symmetric (mode I) or antisymmetric (mode II) about the bisector. */
  static List<Mode> inPlane(double angle, double kolosov, boolean isSymmetric, int count) {
    return exponents(angle, isSymmetric).stream()
        .limit(count)
        .map(
            exponent ->
                inPlane(exponent, ratio(exponent, angle, isSymmetric), kolosov, isSymmetric))
        .toList();
  }

  private static Mode inPlane(double power, double ratio, double kolosov, boolean isSymmetric) {
    double less = kolosov - ratio * (power + 1);
    double more = kolosov + ratio * (power + 1);
    double back = power - 2;
    return new Mode(
        power,
        theta -> {
          double cos = Math.cos(power * theta);
          double sin = Math.sin(power * theta);
          double cosBack = power * Math.cos(back * theta);
          double sinBack = power * Math.sin(back * theta);
          return isSymmetric
              ? new double[] {
                less * cos - cosBack,
                more * sin + sinBack,
                0,
                back * sinBack - less * power * sin,
                more * power * cos + back * cosBack,
                0
              }
              : new double[] {
                less * sin - sinBack,
                -more * cos - cosBack,
                0,
                less * power * cos - back * cosBack,
                more * power * sin + back * sinBack,
                0
              };
        },
        null);
  }

  /** The real roots of sin λα ± λ sin α, less the whole ones, whose functions are polynomials. */
  static List<Double> exponents(double angle, boolean isSymmetric) {
    DoubleUnaryOperator equation =
        power -> Math.sin(power * angle) + (isSymmetric ? power : -power) * Math.sin(angle);
    var roots = new ArrayList<Double>();
    for (int step = 0; step * STEP < HIGHEST; step++) {
      double low = (step + Math.PI / 10) * STEP;
      double high = low + STEP;
      boolean isRising = equation.applyAsDouble(low) < 0;
      if (isRising == equation.applyAsDouble(high) < 0) {
        continue;
      }
      while (high - low > 1e-14) {
        double middle = (low + high) / 2;
        boolean isBelow = equation.applyAsDouble(middle) < 0 == isRising;
        low = isBelow ? middle : low;
        high = isBelow ? high : middle;
      }
      if (!isWhole(low)) {
        roots.add(low);
      }
    }
    return roots;
  }

  private static boolean isWhole(double power) {
    return Math.abs(power - Math.rint(power)) < 1e-7;
  }

  /** The book's Q. Either face condition gives it, and at a crack one of them reads 0 / 0. */
  static double ratio(double power, double angle, boolean isSymmetric) {
    double shift = isSymmetric ? 0 : Math.PI / 2;
    double lower = (power - 1) * angle / 2 - shift;
    double upper = (power + 1) * angle / 2 - shift;
    return Math.abs(Math.cos(upper)) > Math.abs(Math.sin(upper))
        ? -Math.cos(lower) / Math.cos(upper)
        : -(power - 1) * Math.sin(lower) / ((power + 1) * Math.sin(upper));
  }

  /**
   * A harmonic term, in the third component: mode III, or a temperature. Where its exponent is
   * whole, its logarithmic partner takes its place.
   *
   * @param term from 1
   * @param isFirstHeld whether it is zero on the face at −α/2, and not its slope
   */
  static Mode harmonic(double angle, int term, boolean isFirstHeld, boolean isSecondHeld) {
    double power = (isFirstHeld == isSecondHeld ? term : term - 0.5) * Math.PI / angle;
    double phase = power * angle / 2 - (isFirstHeld ? Math.PI / 2 : 0);
    DoubleFunction<double[]> plain =
        theta ->
            new double[] {
              0, 0, Math.cos(power * theta + phase), 0, 0, -power * Math.sin(power * theta + phase)
            };
    if (!isWhole(power)) {
      return new Mode(power, plain, null);
    }
    return new Mode(
        power,
        theta -> {
          double sin = Math.sin(power * theta + phase);
          double turned = theta + angle / 2;
          return new double[] {
            0, 0, -turned * sin, 0, 0, -sin - turned * power * Math.cos(power * theta + phase)
          };
        },
        plain);
  }

  /** The three components at a point, and then their derivatives along and across the bisector. */
  double[] at(double radius, double theta) {
    var jet = new double[9];
    double[] own = shape.apply(theta);
    double[] extra = logarithmic == null ? new double[6] : logarithmic.apply(theta);
    double log = Math.log(radius);
    double scale = Math.pow(radius, exponent - 1);
    for (int i = 0; i < 3 && radius > 0; i++) {
      double value = own[i] + log * extra[i];
      double radial = scale * (exponent * value + extra[i]);
      double around = scale * (own[3 + i] + log * extra[3 + i]);
      jet[i] = scale * radius * value;
      jet[3 + i] = radial * Math.cos(theta) - around * Math.sin(theta);
      jet[6 + i] = radial * Math.sin(theta) + around * Math.cos(theta);
    }
    return jet;
  }
}
