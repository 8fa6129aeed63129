package org.overlace.language.internal.units;

import java.util.List;
import java.util.Optional;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Units;

/** Dimensions in words, with the SI unit that an engineer knows each by. */
public final class Dimensions {
  private static final Dimension KELVIN = Dimension.TEMPERATURE_DIFFERENCE;
  private static final Dimension MASS = Dimension.of(-1, 1, 2, 0);

  /**
   * A dimension that has a name.
   *
   * @param questioned whether a bare number for it is so often wrong that it earns a warning
   */
  private record Known(Dimension dimension, String noun, String unit, boolean questioned) {}

  private static final List<Known> KNOWN =
      List.of(
          new Known(Dimension.NONE, "a pure number", "", false),
          new Known(Dimension.ANY, "a number in the model's units", "", false),
          new Known(Dimension.LENGTH, "a length", "m", false),
          new Known(Dimension.AREA, "an area", "m^2", false),
          new Known(Dimension.VOLUME, "a volume", "m^3", false),
          new Known(Dimension.FORCE, "a force", "N", false),
          new Known(Dimension.TIME, "a time", "s", false),
          new Known(MASS, "a mass", "kg", false),
          new Known(Dimension.TEMPERATURE, "a temperature", "K", false),
          new Known(KELVIN, "a temperature", "K", false),
          new Known(Dimension.STRESS, "a stress", "Pa", false),
          new Known(Dimension.ENERGY, "an energy or a moment", "N*m", false),
          new Known(Dimension.POWER, "a power", "W", false),
          new Known(Dimension.FORCE.per(Dimension.LENGTH), "a force per length", "N/m", false),
          new Known(Dimension.FORCE.per(Dimension.VOLUME), "a force per volume", "N/m^3", false),
          new Known(Dimension.POWER.per(Dimension.AREA), "a power per area", "W/m^2", false),
          new Known(Dimension.POWER.per(Dimension.VOLUME), "a power per volume", "W/m^3", false),
          new Known(Dimension.ANGLE, "an angle", "deg", true),
          new Known(MASS.per(Dimension.VOLUME), "a density", "kg/m^3", true),
          new Known(KELVIN.power(-1), "an expansion per degree", "1/K", true),
          new Known(
              Dimension.POWER.per(Dimension.LENGTH).per(KELVIN), "a conductivity", "W/(m*K)", true),
          new Known(
              Dimension.POWER.per(Dimension.AREA).per(KELVIN),
              "a film coefficient",
              "W/(m^2*K)",
              true),
          new Known(
              Dimension.ENERGY.per(Dimension.VOLUME).per(KELVIN),
              "a heat capacity per volume",
              "J/(m^3*K)",
              true),
          new Known(Dimension.ENERGY.per(MASS).per(KELVIN), "a specific heat", "J/(kg*K)", true));

  private Dimensions() {}

  /** "a stress", or "a quantity in [N*s]". */
  public static String describe(Dimension dimension) {
    return find(dimension)
        .map(Known::noun)
        .orElseGet(() -> "a quantity in [" + Units.SI.label(dimension) + "]");
  }

  /** The SI unit as an engineer writes it; empty for a pure number. */
  public static String siUnit(Dimension dimension) {
    return find(dimension)
        .filter(known -> dimension.angle() == 0)
        .map(Known::unit)
        .orElseGet(() -> Units.SI.label(dimension));
  }

  /** The familiar unit, if a bare number for this dimension is to be questioned. */
  public static Optional<String> questionedUnit(Dimension dimension) {
    return find(dimension).filter(Known::questioned).map(Known::unit);
  }

  /** Whether two may be added. A radian is a pure number, and any two temperatures match. */
  public static boolean match(Dimension a, Dimension b) {
    return a.length() == b.length()
        && a.force() == b.force()
        && a.time() == b.time()
        && a.temperature() == b.temperature();
  }

  private static Optional<Known> find(Dimension dimension) {
    return KNOWN.stream().filter(known -> known.dimension.equals(dimension)).findFirst();
  }
}
