package org.overlace.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.mesh.CellType;

class ClippingTest {
  private static final List<CellType> SHAPES =
      List.of(
          CellType.LINE2,
          CellType.TRI3,
          CellType.QUAD4,
          CellType.TET4,
          CellType.WEDGE6,
          CellType.HEX8);

  private final Random random = new Random(2);

  private static Convex body(CellType type, double from, double to) {
    return new MeshGeometry(Fixtures.cube(type, from, to, 1, 0)).shards(0)[0].body();
  }

  private static double measure(Convex body) {
    return body == null ? 0 : body.measure();
  }

  /** Cuts again and again, so that later cuts meet the vertices that earlier ones made. */
  private void assertHalvesAddUp(Convex whole, double tolerance, Function<Convex, Plane> knife) {
    for (int trial = 0; trial < 60; trial++) {
      Convex body = whole;
      for (int cut = 0; cut < 8; cut++) {
        Plane plane = knife.apply(body);
        Convex behind = body.clip(plane);
        Convex front = body.clip(plane.flipped());
        assertEquals(body.measure(), measure(behind) + measure(front), tolerance * whole.measure());
        body = measure(behind) > measure(front) ? behind : front;
      }
    }
  }

  private double[] vertex(Convex body) {
    return Vectors.point(body.vertices(), random.nextInt(body.vertices().length / 3));
  }

  private double[] direction(Convex body) {
    return Vectors.unit(Fixtures.point(random, body.dimension(), -1, 1));
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 1e-13", "0, 1e-9, 1e-13", "0, 1e9, 1e-13", "1e6, 1, 1e-7"})
  void halvesAddUpAtAnyPlaceAndScale(double from, double size, double tolerance) {
    for (CellType type : SHAPES) {
      assertHalvesAddUp(
          body(type, from, from + size),
          tolerance,
          body -> Plane.through(body.centre(), direction(body)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-15, 1e-12, 3e-12, 1e-9})
  void halvesAddUpWhenThePlaneGrazesVerticesEdgesAndFaces(double miss) {
    for (CellType type : SHAPES) {
      assertHalvesAddUp(
          body(type, 0, 1),
          1e-10,
          body -> {
            double[] first = vertex(body);
            double[] third =
                body.dimension() == 3 ? Vectors.minus(vertex(body), first) : new double[] {0, 0, 1};
            double[] across = Vectors.cross(Vectors.minus(vertex(body), first), third);
            boolean isSpanned = body.dimension() > 1 && Vectors.norm(across) > 1e-6;
            double[] normal = isSpanned ? Vectors.unit(across) : direction(body);
            return Plane.through(first, Vectors.unit(Vectors.plus(normal, miss, direction(body))));
          });
    }
  }

  @Test
  void aCubeLosesTheCornerThatThreeOfItsVerticesCutOff() {
    Plane plane = Plane.through(new double[] {1, 0, 0}, Vectors.unit(new double[] {1, 1, 1}));
    Convex cube = body(CellType.HEX8, 0, 1);
    assertEquals(1.0 / 6, cube.clip(plane).measure(), 1e-15);
    assertEquals(5.0 / 6, cube.clip(plane.flipped()).measure(), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 7, 8, 40, 100})
  void planesRoundACircleLeaveARegularPolygonOrItsPrism(int sides) {
    var planes = new Plane[sides];
    for (int i = 0; i < sides; i++) {
      double[] normal = {Math.cos(2 * Math.PI * i / sides), Math.sin(2 * Math.PI * i / sides), 0};
      planes[i] = Plane.through(normal, normal);
    }
    double area = sides * Math.tan(Math.PI / sides);
    assertEquals(area, body(CellType.QUAD4, -3, 3).clip(planes).measure(), 1e-13);
    assertEquals(6 * area, body(CellType.HEX8, -3, 3).clip(planes).measure(), 1e-12);
    assertEquals(6 * area, body(CellType.HEX8, -3, 3).clippedMeasure(planes), 1e-12);
  }

  @Test
  void aPlaneThatOnlyTouchesLeavesNoSliver() {
    for (CellType type : SHAPES) {
      Convex body = body(type, 0.1, 0.3);
      var plane = new Plane(0.4 - 0.3, 0, 0, 1, 0, 0);
      assertNull(body.clip(plane), type::word);
      assertEquals(body.measure(), body.clip(plane.flipped()).measure());
    }
  }
}
