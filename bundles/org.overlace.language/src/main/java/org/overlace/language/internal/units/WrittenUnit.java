package org.overlace.language.internal.units;

import java.util.Optional;
import org.overlace.core.keys.Dimension;

/**
 * A unit by its size in SI and its powers, which may be fractions, as in MPa*m^0.5.
 *
 * @param zero the kelvins at the zero of a temperature scale; 0 for every other unit
 */
public record WrittenUnit(
    double size,
    double zero,
    double length,
    double force,
    double time,
    double temperature,
    double angle) {
  static final WrittenUnit ONE = new WrittenUnit(1, 0, 0, 0, 0, 0, 0);

  /**
   * Reads the text between a unit's brackets.
   *
   * @throws ModelException without a place, if it is no unit
   */
  public static WrittenUnit parse(String text) {
    return new UnitParser(text).parse();
  }

  /** In a product, a degree is a difference. */
  WrittenUnit times(WrittenUnit other) {
    return new WrittenUnit(
        size * other.size,
        0,
        length + other.length,
        force + other.force,
        time + other.time,
        temperature + other.temperature,
        angle + other.angle);
  }

  WrittenUnit power(double n) {
    return new WrittenUnit(
        Math.pow(size, n), 0, n * length, n * force, n * time, n * temperature, n * angle);
  }

  /** The dimension, unless a power is a fraction. */
  public Optional<Dimension> dimension() {
    for (double power : new double[] {length, force, time, temperature, angle}) {
      if (power != Math.rint(power)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Dimension(
            (int) length, (int) force, (int) time, (int) temperature, (int) angle, false));
  }
}
