package org.overlace.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Round numbers for a legend. */
public final class Ticks {
  private Ticks() {}

  /** One mark of a legend. */
  public record Tick(double value, String label) {}

  /** The multiples in a range of a step of 1, 2 or 5 times a power of ten: at most this many. */
  public static List<Tick> within(Interval range, int most) {
    if (most < 2 || range.length() <= 0) {
      return List.of();
    }
    BigDecimal step = step(range.length() / (most - 1));
    BigDecimal max = BigDecimal.valueOf(range.max());
    BigDecimal tick =
        BigDecimal.valueOf(range.min()).divide(step, 0, RoundingMode.CEILING).multiply(step);
    var ticks = new ArrayList<Tick>();
    while (tick.compareTo(max) <= 0) {
      ticks.add(new Tick(tick.doubleValue(), label(tick, range)));
      tick = tick.add(step);
    }
    return ticks;
  }

  /** A value to four digits, or to as many more as tell the ends of the range apart. */
  public static String label(double value, Interval range) {
    double ratio = range.length() > 0 ? Math.abs(value) / range.length() : 1;
    int digits = 4 + (int) Math.max(0, Math.log10(ratio) - 1);
    return label(new BigDecimal(value, new MathContext(digits)), range);
  }

  /** All labels of a range are in one notation, with one exponent. */
  private static String label(BigDecimal value, Interval range) {
    if (value.signum() == 0) {
      return "0";
    }
    double largest = Math.max(Math.abs(range.min()), Math.abs(range.max()));
    int exponent = (int) Math.floor(Math.log10(largest));
    if (exponent >= -3 && exponent < 6) {
      return value.stripTrailingZeros().toPlainString();
    }
    return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  private static BigDecimal step(double least) {
    int exponent = (int) Math.floor(Math.log10(least));
    return IntStream.of(1, 2, 5, 10, 20)
        .mapToObj(digits -> BigDecimal.valueOf(digits).scaleByPowerOfTen(exponent))
        .filter(step -> step.doubleValue() >= least)
        .findFirst()
        .orElseThrow();
  }
}
