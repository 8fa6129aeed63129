package org.overlace.core.internal.cut;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.enrich.Singularity;
import org.overlace.geometry.Vectors;

/** Integrals over cut simplices, against closed forms. */
class CutterTest {
  private static final double TOLERANCE = 1e-9;

  private static CurvedSimplex unit(int dimension) {
    var vertices = new double[3 * (dimension + 1)];
    IntStream.range(0, dimension).forEach(axis -> vertices[3 * (axis + 1) + axis] = 1);
    return CurvedSimplex.straight(vertices);
  }

  private static double integral(
      List<CurvedSimplex> simplices,
      List<Singularity> singularities,
      ToDoubleFunction<double[]> function) {
    var sampler = new Sampler(6, TOLERANCE, null);
    simplices.forEach(simplex -> sampler.add(simplex, singularities));
    double[] data = sampler.data();
    return IntStream.range(0, data.length / 7)
        .mapToDouble(
            i ->
                data[7 * i + 6]
                    * function.applyAsDouble(Arrays.copyOfRange(data, 7 * i, 7 * i + 3)))
        .sum();
  }

  private static List<CurvedSimplex> side(
      int dimension, ToDoubleFunction<double[]> level, double flatness, boolean wanted) {
    var pieces = new ArrayList<CurvedSimplex>();
    new Cutter(level, TOLERANCE, flatness, 1)
        .cut(
            unit(dimension),
            (piece, isNegative) -> {
              if (isNegative == wanted) {
                pieces.add(piece);
              }
            });
    return pieces;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theTwoSidesOfAnySphereFillTheSimplex(int dimension) {
    var random = new SplittableRandom(dimension);
    ToDoubleFunction<double[]> moment = point -> 1 + point[0] * point[0];
    for (int trial = 0; trial < 10; trial++) {
      double[] centre = random.doubles(3, -0.3, 0.6).toArray();
      double radius = random.nextDouble(0.4, 1);
      ToDoubleFunction<double[]> level = point -> Vectors.distance(point, centre) - radius;
      double both =
          integral(side(dimension, level, 0.06, true), List.of(), moment)
              + integral(side(dimension, level, 0.06, false), List.of(), moment);
      assertEquals(integral(List.of(unit(dimension)), List.of(), moment), both, 1e-8);
    }
  }

  @Test
  void aSmallDiscInsideATriangleIsFoundAndItsAreaConvergesAtFourthOrder() {
    ToDoubleFunction<double[]> level = point -> Math.hypot(point[0] - 0.31, point[1] - 0.22) - 0.05;
    double area = Math.PI * 0.0025;
    assertEquals(area, integral(side(2, level, 0.04, true), List.of(), point -> 1), 5e-5 * area);
    assertEquals(area, integral(side(2, level, 0.01, true), List.of(), point -> 1), 5e-7 * area);
  }

  @Test
  void theFacesOnAnOctantOfASphereHaveItsArea() {
    List<CurvedSimplex> inside = side(3, point -> Vectors.norm(point) - 0.5, 0.06, true);
    assertEquals(Math.PI / 48, integral(inside, List.of(), point -> 1), 2e-5);
    assertEquals(
        Math.PI / 8,
        integral(
            inside.stream().flatMap(piece -> piece.facesOn(1).stream()).toList(),
            List.of(),
            point -> 1),
        1e-3);
  }

  @Test
  void oneOverTheDistanceIsIntegratedToAVertexAndToAnEdge() {
    double exact = Math.sqrt(2) * Math.log(1 + Math.sqrt(2));
    ToDoubleFunction<double[]> inverse = point -> 1 / Math.hypot(point[0], point[1]);
    assertEquals(
        exact, integral(List.of(unit(2)), List.of(Singularity.at(new double[3])), inverse), 1e-6);
    assertEquals(
        exact / 2,
        integral(
            List.of(unit(3)),
            List.of(Singularity.along(new double[3], new double[] {0, 0, 1})),
            inverse),
        1e-3);
  }
}
