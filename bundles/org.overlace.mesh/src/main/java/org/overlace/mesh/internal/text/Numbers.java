package org.overlace.mesh.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;

/** Reads numbers straight from bytes, since a mesh has millions of them. */
public final class Numbers {
  /** What {@link #integer} gives for anything but an integer. */
  public static final long NOT_AN_INTEGER = Long.MIN_VALUE;

  private static final int MAX_DIGITS = 18;
  private static final long EXACT_MANTISSA = 1L << 53;
  private static final double[] EXACT_POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private Numbers() {}

  /** A whole number of up to 18 digits, or {@link #NOT_AN_INTEGER}. */
  public static long integer(byte[] bytes, int from, int to) {
    int start = afterSign(bytes, from, to);
    if (start == to || to - start > MAX_DIGITS) {
      return NOT_AN_INTEGER;
    }
    long value = 0;
    for (int at = start; at < to; at++) {
      if (!isDigit(bytes[at])) {
        return NOT_AN_INTEGER;
      }
      value = 10 * value + (bytes[at] - '0');
    }
    return bytes[from] == '-' ? -value : value;
  }

  /** A decimal number, correctly rounded, with an E or a Fortran D before any exponent; or NaN. */
  public static double real(byte[] bytes, int from, int to) {
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    int at = afterSign(bytes, from, to);
    for (; at < to; at++) {
      if (isDigit(bytes[at])) {
        mantissa = Math.min(EXACT_MANTISSA, 10 * mantissa + (bytes[at] - '0'));
        digits++;
      } else if (bytes[at] == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    long exponent = exponent(bytes, at, to);
    if (digits == 0 || exponent == NOT_AN_INTEGER) {
      return Double.NaN;
    }
    exponent -= point < 0 ? 0 : digits - point;
    if (mantissa == EXACT_MANTISSA || Math.abs(exponent) >= EXACT_POWERS.length) {
      String text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
      return Double.parseDouble(text.replace('D', 'e').replace('d', 'e'));
    }
    return scaled(bytes[from] == '-' ? -mantissa : mantissa, (int) exponent);
  }

  /** Both operands are exact doubles, so the one rounding is the right one. */
  private static double scaled(long mantissa, int exponent) {
    return exponent < 0 ? mantissa / EXACT_POWERS[-exponent] : mantissa * EXACT_POWERS[exponent];
  }

  private static long exponent(byte[] bytes, int from, int to) {
    if (from == to) {
      return 0;
    }
    return "eEdD".indexOf(bytes[from]) < 0 ? NOT_AN_INTEGER : integer(bytes, from + 1, to);
  }

  private static int afterSign(byte[] bytes, int from, int to) {
    return from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }
}
