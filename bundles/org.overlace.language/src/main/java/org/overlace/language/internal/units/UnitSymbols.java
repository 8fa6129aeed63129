package org.overlace.language.internal.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.measure.MetricPrefix;
import javax.measure.Unit;
import javax.measure.UnitConverter;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import tech.units.indriya.AbstractUnit;
import tech.units.indriya.function.Calculus;
import tech.units.indriya.function.DefaultNumberSystem;
import tech.units.indriya.unit.UnitDimension;
import tech.units.indriya.unit.Units;

/** The symbols of units, defined with Indriya. Each is worked out when a model first uses it. */
public final class UnitSymbols {
  private static final Map<String, WrittenUnit> KNOWN = new ConcurrentHashMap<>();
  private static final List<String> METRIC =
      List.of("m", "g", "s", "N", "Pa", "J", "W", "K", "Hz", "rad", "L", "bar", "Nm");
  private static final List<String> OTHER =
      List.of(
          "t", "min", "h", "day", "year", "in", "ft", "mil", "lb", "lbm", "slug", "lbf", "kip",
          "kgf", "psi", "ksi", "psf", "atm", "Btu", "degC", "degF", "degR", "deg", "rev", "Nmm",
          "%");
  private static final Map<String, MetricPrefix> PREFIXES =
      Map.of(
          "T",
          MetricPrefix.TERA,
          "G",
          MetricPrefix.GIGA,
          "M",
          MetricPrefix.MEGA,
          "k",
          MetricPrefix.KILO,
          "d",
          MetricPrefix.DECI,
          "c",
          MetricPrefix.CENTI,
          "m",
          MetricPrefix.MILLI,
          "u",
          MetricPrefix.MICRO,
          "n",
          MetricPrefix.NANO,
          "p",
          MetricPrefix.PICO);
  private static final Map<String, String> ALIASES =
      Map.of(
          "°C", "degC", "°F", "degF", "°", "deg", "inch", "in", "tonne", "t", "sec", "s", "hr", "h",
          "l", "L", "BTU", "Btu", "kips", "kip");

  static {
    // Indriya would look for its arithmetic with a service loader, which finds nothing in OSGi.
    Calculus.setCurrentNumberSystem(new DefaultNumberSystem());
  }

  private UnitSymbols() {}

  /** The unit of a symbol, with or without a metric prefix. */
  static WrittenUnit find(String symbol) {
    return KNOWN.computeIfAbsent(symbol, UnitSymbols::define);
  }

  private static WrittenUnit define(String written) {
    String symbol = ALIASES.getOrDefault(written, written).replace('µ', 'u').replace('μ', 'u');
    if (METRIC.contains(symbol) || OTHER.contains(symbol)) {
      return describe(unit(symbol), Set.of("rad", "deg", "rev").contains(symbol));
    }
    MetricPrefix prefix = PREFIXES.get(symbol.substring(0, 1));
    String rest = symbol.substring(1);
    if (prefix != null && METRIC.contains(rest) && !symbol.equals("mK")) {
      return describe(unit(rest).prefix(prefix), rest.equals("rad"));
    }
    throw new ModelException(Location.NONE, "There is no unit '" + written + "'." + hint(written));
  }

  /** The symbols that are worth suggesting: the plain ones, and those with a usual prefix. */
  public static List<String> common() {
    var all =
        new ArrayList<>(
            List.of(
                "mm", "cm", "km", "um", "kg", "ms", "kN", "MN", "kPa", "MPa", "GPa", "kJ", "mJ",
                "kW", "mW", "kNm"));
    all.addAll(METRIC);
    all.addAll(OTHER);
    return all;
  }

  private static String hint(String written) {
    List<String> all = common();
    List<String> sameLetters = all.stream().filter(written::equalsIgnoreCase).toList();
    return switch (written) {
      case "C", "F" -> " Did you mean 'deg" + written + "'?";
      case "mK", "kgK" -> " Write a product with a star, as in [W/(m*K)] or [J/(kg*K)].";
      default -> Words.suggestion(written, sameLetters.isEmpty() ? all : sameLetters);
    };
  }

  private static Unit<?> unit(String symbol) {
    return switch (symbol) {
      case "m" -> Units.METRE;
      case "g" -> Units.GRAM;
      case "s" -> Units.SECOND;
      case "N" -> Units.NEWTON;
      case "Pa" -> Units.PASCAL;
      case "J", "Nm" -> Units.JOULE;
      case "W" -> Units.WATT;
      case "K" -> Units.KELVIN;
      case "Hz" -> Units.HERTZ;
      case "L" -> Units.LITRE;
      case "rad" -> AbstractUnit.ONE;
      case "%" -> Units.PERCENT;
      case "deg" -> AbstractUnit.ONE.multiply(Math.PI / 180);
      case "rev" -> AbstractUnit.ONE.multiply(2 * Math.PI);
      case "Nmm" -> Units.JOULE.divide(1000);
      case "bar" -> Units.PASCAL.multiply(100_000);
      case "atm" -> Units.PASCAL.multiply(101_325);
      case "t" -> Units.KILOGRAM.multiply(1000);
      case "min" -> Units.MINUTE;
      case "h" -> Units.HOUR;
      case "day" -> Units.DAY;
      case "year" -> Units.DAY.multiply(365.25);
      case "in" -> Units.METRE.multiply(0.0254);
      case "ft" -> unit("in").multiply(12);
      case "mil" -> unit("in").divide(1000);
      case "lb", "lbm" -> Units.KILOGRAM.multiply(0.45359237);
      case "kgf" -> Units.NEWTON.multiply(9.80665);
      case "lbf" -> unit("kgf").multiply(0.45359237);
      case "kip" -> unit("lbf").multiply(1000);
      case "slug" -> unit("lbf").multiply(Units.SECOND.pow(2)).divide(unit("ft"));
      case "psi" -> unit("lbf").divide(unit("in").pow(2));
      case "ksi" -> unit("psi").multiply(1000);
      case "psf" -> unit("psi").divide(144);
      case "Btu" -> Units.JOULE.multiply(1055.05585262);
      case "degC" -> Units.CELSIUS;
      case "degR" -> Units.KELVIN.multiply(5).divide(9);
      case "degF" -> unit("degR").shift(459.67);
      default -> throw new IllegalArgumentException(symbol);
    };
  }

  private static <Q extends javax.measure.Quantity<Q>> WrittenUnit describe(
      Unit<Q> unit, boolean angle) {
    UnitConverter toSi = unit.getConverterTo(unit.getSystemUnit());
    double zero = toSi.convert(0.0);
    // A long step keeps the digits that the offset of a temperature scale would cancel.
    double step = zero == 0 ? 1 : 9e6;
    double size = (toSi.convert(step) - zero) / step;
    int mass = power(unit, UnitDimension.MASS);
    return new WrittenUnit(
        size,
        zero,
        power(unit, UnitDimension.LENGTH) - mass,
        mass,
        power(unit, UnitDimension.TIME) + 2 * mass,
        power(unit, UnitDimension.TEMPERATURE),
        angle ? 1 : 0);
  }

  private static int power(Unit<?> unit, javax.measure.Dimension base) {
    Map<? extends javax.measure.Dimension, Integer> powers =
        unit.getDimension().getBaseDimensions();
    if (powers == null) {
      return unit.getDimension().equals(base) ? 1 : 0;
    }
    return powers.getOrDefault(base, 0);
  }
}
