package org.overlace.language.internal.value;

/**
 * How a temperature relates to the model's scale. Arithmetic runs in degrees of the scale that was
 * written, so that 20 [degC] + 5 [K] is 25 °C, and the zero moves only where a place needs it to.
 *
 * @param shift what to add for a temperature on the model's scale
 */
public record Level(Level.Origin origin, double shift) {
  /** Where a value's zero comes from. */
  public enum Origin {
    /** A bare number, or no temperature. */
    NONE,
    /** Written in kelvins: a temperature or a difference, as its place needs. */
    KELVIN,
    /** Written in degrees Celsius or Fahrenheit. */
    WRITTEN,
    /** On the model's scale, like a solved temperature. */
    MODEL,
    DIFFERENCE,
    /** A bare number plus a written temperature: either might carry the zero. */
    UNCLEAR
  }

  static final Level NONE = new Level(Origin.NONE, 0);
  static final Level MODEL = new Level(Origin.MODEL, 0);
  static final Level DIFFERENCE = new Level(Origin.DIFFERENCE, 0);

  /** Whether it is surely a temperature on a scale, and no difference. */
  public boolean isOnScale() {
    return origin == Origin.WRITTEN || origin == Origin.MODEL;
  }

  /** The level of a sum: the second term is a difference, unless only it can be a temperature. */
  Level plus(Level other, boolean bare) {
    if (origin == Origin.KELVIN && other.isOnScale()) {
      return other.origin == Origin.MODEL || other.shift == shift
          ? other
          : new Level(Origin.UNCLEAR, 0);
    }
    if (origin == Origin.NONE && bare && other.shift != 0) {
      return new Level(Origin.UNCLEAR, 0);
    }
    boolean yields =
        origin == Origin.NONE || origin == Origin.DIFFERENCE || other.origin == Origin.MODEL;
    return yields && other.origin != Origin.NONE ? other : this;
  }
}
