package org.overlace.enrichment.levelset.internal.round;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.geometry.Vectors;

/** Each known field solves its equation, and those called free put nothing on the wall. */
class KnownFieldsTest {
  private static final double LAMBDA = 1.7;
  private static final int ORDER = 4;

  private static double at(Series series, double[] point) {
    var value = new double[1];
    new SeriesTable(List.of(series)).evaluate(point, 1, value, new double[3]);
    return value[0];
  }

  private static double[] point(int dimension, double radius) {
    return Vectors.plus(
        new double[3], radius, Vectors.unit(new double[] {0.7, -0.4, dimension == 3 ? 0.55 : 0}));
  }

  private static Series laplacian(Series series, int dimension) {
    Series sum = Series.ZERO;
    for (int axis = 0; axis < dimension; axis++) {
      sum = sum.plus(1, series.derivative(axis).derivative(axis));
    }
    return sum;
  }

  private static Series divergence(List<Series> field) {
    Series sum = Series.ZERO;
    for (int axis = 0; axis < field.size(); axis++) {
      sum = sum.plus(1, field.get(axis).derivative(axis));
    }
    return sum;
  }

  private static List<List<Series>> fields(int dimension, Selection selection) {
    List<Series> all = Displacements.functions(dimension, LAMBDA, selection);
    return IntStream.range(0, all.size() / dimension)
        .mapToObj(i -> all.subList(i * dimension, (i + 1) * dimension))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"2, 8", "3, 24"})
  void harmonicsAreHarmonicAndTheFreeOnesInsulated(int dimension, int count) {
    var harmonics = new Harmonics(dimension);
    for (Series function : harmonics.functions(new Selection(ORDER, false, true, false))) {
      assertEquals(0, at(laplacian(function, dimension), point(dimension, 1.3)), 1e-9);
    }
    List<Series> free = harmonics.functions(new Selection(ORDER, true, false, false));
    assertEquals(count, free.size());
    for (Series function : free) {
      double outside = at(function, point(dimension, 1 + 1e-5));
      assertNotEquals(0, outside);
      assertEquals(outside, at(function, point(dimension, 1 - 1e-5)), 1e-10);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, true", "2, false", "3, true", "3, false"})
  void displacementsAreInEquilibrium(int dimension, boolean isFree) {
    for (List<Series> field : fields(dimension, new Selection(ORDER, isFree, true, true))) {
      for (int axis = 0; axis < dimension; axis++) {
        Series force =
            laplacian(field.get(axis), dimension)
                .plus(LAMBDA + 1, divergence(field).derivative(axis));
        assertEquals(0, at(force, point(dimension, 1.3)), 1e-8);
      }
    }
  }

  /** The counts are those of all polynomial solutions of degree 1 to 4, less the rotations. */
  @ParameterizedTest
  @CsvSource({"2, 15", "3, 69"})
  void freeDisplacementsPutNoTractionOnTheWall(int dimension, int count) {
    List<List<Series>> fields = fields(dimension, new Selection(ORDER, true, false, false));
    assertEquals(count, fields.size());
    double[] normal = point(dimension, 1);
    for (List<Series> field : fields) {
      for (int i = 0; i < dimension; i++) {
        double traction = LAMBDA * at(divergence(field), normal) * normal[i];
        for (int j = 0; j < dimension; j++) {
          traction +=
              at(field.get(i).derivative(j).plus(1, field.get(j).derivative(i)), normal)
                  * normal[j];
        }
        assertEquals(0, traction, 1e-9);
      }
    }
  }

  @Test
  void manyBallsGiveTheLeastOfTheirDistances() {
    var random = new Random(3);
    List<Ball> all =
        Stream.generate(() -> new Ball(random.doubles(3).toArray(), 0.1 * random.nextDouble()))
            .limit(2000)
            .toList();
    var balls = new Balls(all);
    for (int trial = 0; trial < 500; trial++) {
      double[] point = random.doubles(3, -0.2, 1.2).toArray();
      assertEquals(
          all.stream().mapToDouble(ball -> ball.distance(point)).min().orElseThrow(),
          balls.at(point),
          1e-15);
    }
  }
}
