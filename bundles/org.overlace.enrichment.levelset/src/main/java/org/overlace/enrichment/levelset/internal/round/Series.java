package org.overlace.enrichment.levelset.internal.round;

import java.util.LinkedHashMap;
import java.util.Map;

/** A sum of terms c xᵃ yᵇ zᶜ rᵖ (ln r)ᵠ. Its derivatives are such sums too. It is immutable. */
record Series(Map<Powers, Double> terms) {
  static final Series ZERO = new Series(Map.of());
  static final Series ONE = radius(0);
  static final Series LOG = of(new Powers(0, 0, 0, 0, 1));

  /** The exponents of one term. */
  record Powers(int x, int y, int z, int r, int log) {
    int of(int axis) {
      return axis == 0 ? x : axis == 1 ? y : z;
    }

    Powers times(Powers other) {
      return new Powers(x + other.x, y + other.y, z + other.z, r + other.r, log + other.log);
    }

    static Powers along(int axis, int power, int r, int log) {
      return new Powers(
          axis == 0 ? power : 0, axis == 1 ? power : 0, axis == 2 ? power : 0, r, log);
    }
  }

  private static Series of(Powers powers) {
    return new Series(Map.of(powers, 1.0));
  }

  static Series coordinate(int axis) {
    return of(Powers.along(axis, 1, 0, 0));
  }

  static Series radius(int power) {
    return of(new Powers(0, 0, 0, power, 0));
  }

  Series plus(double factor, Series other) {
    var sum = new LinkedHashMap<>(terms);
    other.terms.forEach((powers, value) -> add(sum, powers, factor * value));
    return new Series(sum);
  }

  Series times(double factor) {
    return ZERO.plus(factor, this);
  }

  Series times(Series other) {
    var product = new LinkedHashMap<Powers, Double>();
    terms.forEach(
        (mine, a) -> other.terms.forEach((theirs, b) -> add(product, mine.times(theirs), a * b)));
    return new Series(product);
  }

  Series derivative(int axis) {
    var slope = new LinkedHashMap<Powers, Double>();
    terms.forEach(
        (powers, value) -> {
          add(slope, powers.times(Powers.along(axis, -1, 0, 0)), value * powers.of(axis));
          add(slope, powers.times(Powers.along(axis, 1, -2, 0)), value * powers.r());
          add(slope, powers.times(Powers.along(axis, 1, -2, -1)), value * powers.log());
        });
    return new Series(slope);
  }

  private static void add(Map<Powers, Double> terms, Powers powers, double value) {
    if (value != 0) {
      terms.merge(powers, value, Double::sum);
    }
  }
}
