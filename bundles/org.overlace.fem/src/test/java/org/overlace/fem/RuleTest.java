package org.overlace.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;

class RuleTest {
  private static double factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }

  private static double meanOnLine(int power) {
    return power % 2 == 0 ? 1.0 / (power + 1) : 0;
  }

  /** The mean of x^a y^b z^c over a reference cell. */
  private static double mean(CellType type, int a, int b, int c) {
    return switch (type) {
      case TRI3, WEDGE6 -> 2 * factorial(a) * factorial(b) / factorial(a + b + 2) * meanOnLine(c);
      case TET4 -> 6 * factorial(a) * factorial(b) * factorial(c) / factorial(a + b + c + 3);
      case PYRAMID5 ->
          3
              * meanOnLine(a)
              * meanOnLine(b)
              * factorial(c)
              * factorial(a + b + 2)
              / factorial(a + b + c + 3);
      default -> meanOnLine(a) * meanOnLine(b) * meanOnLine(c);
    };
  }

  private static int degreeOf(CellType type, int a, int b, int c) {
    return switch (type) {
      case TRI3, TET4, PYRAMID5 -> a + b + c;
      case WEDGE6 -> Math.max(a + b, c);
      default -> Math.max(a, Math.max(b, c));
    };
  }

  private static void assertExact(CellType type, int degree, int a, int b, int c) {
    assertExact(Rule.on(type, degree), type, degree, a, b, c);
  }

  private static void assertExact(Rule rule, CellType type, int degree, int a, int b, int c) {
    double[] points = rule.points();
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      sum +=
          rule.weights()[i]
              * Math.pow(points[3 * i], a)
              * Math.pow(points[3 * i + 1], b)
              * Math.pow(points[3 * i + 2], c);
    }
    double expected = mean(type, a, b, c);
    assertEquals(
        expected,
        sum,
        expected == 0 ? 1e-14 : 1e-12 * expected,
        () -> "degree " + degree + " on " + List.of(a, b, c));
  }

  @ParameterizedTest
  @EnumSource(names = {"LINE2", "TRI3", "QUAD4", "TET4", "HEX8", "WEDGE6", "PYRAMID5"})
  void aRuleHasPositiveWeightsAndIsExactToItsDegree(CellType type) {
    int dimension = type.dimension();
    for (int degree = 0; degree <= (dimension == 3 ? 10 : 20); degree++) {
      assertTrue(Arrays.stream(Rule.on(type, degree).weights()).allMatch(weight -> weight > 0));
      int base = degree + 1;
      for (int powers = 0; powers < Math.pow(base, dimension); powers++) {
        int a = powers % base;
        int b = powers / base % base;
        int c = powers / base / base;
        if (degreeOf(type, a, b, c) <= degree) {
          assertExact(type, degree, a, b, c);
        }
      }
    }
    assertExact(type, 39, 38, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void aLeanRuleIsShorterInsideAndAsExact(int degree) {
    Rule rule = LeanRules.onSimplex(3, degree);
    assertTrue(rule.size() < Rule.onSimplex(3, degree).size());
    for (int i = 0; i < rule.size(); i++) {
      assertTrue(rule.weights()[i] > 0);
      assertTrue(ReferenceCell.of(CellType.TET4).excess(Vectors.point(rule.points(), i)) < 0);
    }
    for (int a = 0; a <= degree; a++) {
      for (int b = 0; a + b <= degree; b++) {
        for (int c = 0; a + b + c <= degree; c++) {
          assertExact(rule, CellType.TET4, degree, a, b, c);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aRulePlacedInASimplexFindsItsCentroid(int dimension) {
    double[] simplex = new Random(5).doubles(3L * (dimension + 2)).toArray();
    Rule rule = Rule.onSimplex(dimension, 3);
    var position = new double[3];
    var centroid = new double[3];
    for (int point = 0; point < rule.size(); point++) {
      rule.place(point, dimension, simplex, 3, position);
      centroid = Vectors.plus(centroid, rule.weights()[point], position);
    }
    assertArrayEquals(
        Vectors.mean(Arrays.copyOfRange(simplex, 3, simplex.length)), centroid, 1e-14);
  }
}
