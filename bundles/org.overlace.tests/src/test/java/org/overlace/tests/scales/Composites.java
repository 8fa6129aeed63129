package org.overlace.tests.scales;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;

/** What the tests of scales share. */
final class Composites {
  /** The phases of Fish and Yuan's examples, on two lines. */
  static final String PHASES =
      """
      material stiff : elastic { young = 60  poisson = 0.2 }
      material soft : elastic { young = 2  poisson = 0.2 }
      """;

  /** The same for heat. */
  static final String CONDUCTORS =
      """
      material stiff : thermal { conductivity = 30 }
      material soft : thermal { conductivity = 1 }
      """;

  private Composites() {}

  static double error(double value, double reference) {
    return Math.abs(value / reference - 1);
  }

  static void assertNear(double reference, double value, double tolerance) {
    assertEquals(reference, value, tolerance * Math.abs(reference));
  }

  /** Asserts that each number is less than the one before. */
  static void assertFalling(double... values) {
    for (int i = 1; i < values.length; i++) {
      assertTrue(values[i] < values[i - 1], Arrays.toString(values));
    }
  }

  /** A box from the origin with sides of one length, in some dimension. */
  static String cube(int dimension, Object side, Object cells, String element) {
    return "box(min = %s, max = %s, cells = %s, element = %s)"
        .formatted(
            repeated(0, dimension), repeated(side, dimension), repeated(cells, dimension), element);
  }

  private static String repeated(Object value, int count) {
    return "("
        + String.join(", ", Collections.nCopies(count, value.toString()))
        + (count == 1 ? ",)" : ")");
  }
}
