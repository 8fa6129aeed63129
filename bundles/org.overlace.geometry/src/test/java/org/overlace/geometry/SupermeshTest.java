package org.overlace.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.overlace.geometry.Fixtures.cube;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.Meshes;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

class SupermeshTest {
  private static final double[] NONE = {};

  static Stream<CellType> types() {
    return Fixtures.types();
  }

  static Stream<Arguments> pairs() {
    return types()
        .flatMap(
            first ->
                types()
                    .filter(second -> second.dimension() == first.dimension())
                    .map(second -> Arguments.of(first, second)));
  }

  private static Supermesh of(Mesh first, Mesh second) {
    return Supermesh.of(new MeshGeometry(first), new MeshGeometry(second), Work.onAllCores());
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void shiftedBoxesShareTheirCommonBox(CellType first, CellType second) {
    double expected = Math.pow(0.63, first.dimension());
    assertEquals(
        expected,
        of(cube(first, 0, 1, 2, 0), cube(second, 0.37, 1.2, 2, 0)).measure(),
        1e-12 * expected);
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void twoMeshesOfOneBoxShareAllOfIt(CellType first, CellType second) {
    assertEquals(1, of(cube(first, 0, 1, 1, 0), cube(second, 0, 1, 2, 0)).measure(), 1e-12);
  }

  @ParameterizedTest
  @MethodSource("types")
  void aCellMeetsOnlyItselfAndItsChildren(CellType type) {
    Mesh mesh = cube(type, 0.1, 0.8, 2, 0);
    if (type.dimension() > 1) {
      mesh = Meshes.rotate(mesh, 0.7, NONE, type.dimension() == 3 ? new double[] {1, 2, 3} : NONE);
    }
    Mesh refined = Meshes.refine(mesh, 1, null);
    assertEquals(mesh.cellCount(), of(mesh, mesh).pairs());
    assertEquals(refined.cellCount(), of(mesh, refined).pairs());
    assertEquals(refined.cellCount(), of(refined, mesh).pairs());
  }

  @ParameterizedTest
  @MethodSource("types")
  void boxesThatOnlyTouchShareNothing(CellType type) {
    Mesh neighbour = Meshes.translate(cube(type, 0, 0.3, 3, 0), new double[] {0.1 + 0.2, 0, 0});
    assertEquals(new Supermesh(0, 0), of(cube(type, 0, 0.3, 2, 0), neighbour));
  }

  @ParameterizedTest
  @EnumSource(names = {"TRI3", "QUAD4", "QUAD8", "TET4", "HEX8", "WEDGE15", "PYRAMID5"})
  void aTurnedSquareSharesAnOctagon(CellType type) {
    Mesh square = cube(type, -0.5, 0.5, 2, 0);
    for (double angle : new double[] {1e-13, 1e-9, 1e-4, 0.3, Math.PI / 4, Math.PI / 2}) {
      double expected = 2 / (1 + Math.sin(angle) + Math.cos(angle));
      assertEquals(
          expected,
          of(square, Meshes.rotate(square, angle, NONE, NONE)).measure(),
          1e-12,
          "angle " + angle);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1e-8, 1e-12", "0, 1e8, 1e-12", "1e6, 1, 1e-8"})
  void placeAndScaleChangeNothing(double from, double size, double tolerance) {
    for (CellType type : List.of(CellType.LINE2, CellType.TRI3, CellType.QUAD4, CellType.TET4)) {
      Supermesh unit = of(cube(type, 0, 1, 2, 0.2), cube(type, 0, 1, 3, 0));
      Supermesh moved =
          of(cube(type, from, from + size, 2, 0.2), cube(type, from, from + size, 3, 0));
      assertEquals(unit.pairs(), moved.pairs(), type::word);
      assertEquals(1, moved.measure() / Math.pow(size, type.dimension()), tolerance);
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void distortedAndWarpedCellsLeaveNoGapAndNoOverlap(CellType type) {
    Mesh warped = cube(type, 0, 1, 3, 0.25);
    Mesh inner = cube(type.linear(), 0.25, 0.75, 1, 0);
    double expected = Math.pow(0.5, type.dimension());
    assertEquals(expected, of(warped, inner).measure(), 1e-12);
    assertEquals(expected, of(inner, warped).measure(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "TRI6, 1e-3",
    "QUAD8, 1e-3",
    "QUAD9, 1e-3",
    "TET10, 1e-2",
    "HEX20, 1e-2",
    "HEX27, 1e-2",
    "WEDGE15, 1e-2"
  })
  void curvedCellsFollowTheTrueShape(CellType type, double tolerance) {
    // The chords of the three cells would lose 4.5 %.
    Mesh around = cube(type.dimension() == 2 ? CellType.QUAD4 : CellType.HEX8, -0.5, 2.5, 2, 0);
    assertEquals(
        1, of(Fixtures.quarterRing(type, 3), around).measure() / (0.75 * Math.PI), tolerance);
  }

  /** A cube with its inner nodes moved by a sine, and so with its faces in place. */
  private static Mesh bulged(int bricks, double... amplitude) {
    return Fixtures.mapped(
        cube(CellType.TET4, 0, 1, bricks, 0),
        p -> {
          double bulge = Math.sin(Math.PI * p[0]) * Math.sin(Math.PI * p[1]);
          return Vectors.plus(p, bulge * Math.sin(Math.PI * p[2]), amplitude);
        });
  }

  @Test
  void twoBulgedCubesShareTheirVolumeToRounding() {
    Supermesh common = of(bulged(9, 0.03, 0.02, 0.01), bulged(7, -0.01, 0.03, -0.02));
    assertEquals(1, common.measure(), 1e-13);
  }

  @ParameterizedTest
  @EnumSource(names = {"LINE2", "QUAD4", "HEX8"})
  void gridsMeetInAsManyPairsAsTheirTicksMakeIntervals(CellType type) {
    // Six and four intervals have one inner tick in common.
    assertEquals(
        (long) Math.pow(6 + 4 - 2, type.dimension()),
        of(cube(type, 0, 1, 6, 0), cube(type, 0, 1, 4, 0)).pairs());
  }

  @ParameterizedTest
  @EnumSource(names = {"TRI3", "TET4"})
  void meshesThatShareSomeNodesFillEachOtherAtAnyScale(CellType type) {
    var random = new Random(5);
    Mesh grid = cube(type, 0, 1, 4, 0);
    for (double miss : new double[] {0.05, 1e-6, 1e-11, 1e-12, 1e-13, 1e-15}) {
      Mesh shaken =
          Fixtures.mapped(
              grid,
              p -> {
                boolean isInner = Arrays.stream(p, 0, type.dimension()).allMatch(x -> x % 1 != 0);
                double[] shift = Fixtures.point(random, type.dimension(), -miss, miss);
                return isInner && random.nextBoolean() ? Vectors.plus(p, 1, shift) : p;
              });
      double size = Math.pow(10, random.nextInt(17) - 8);
      double[] origin = Fixtures.point(random, type.dimension(), -3 * size, 3 * size);
      UnaryOperator<double[]> place = p -> Vectors.plus(origin, size, p);
      Supermesh common = of(Fixtures.mapped(grid, place), Fixtures.mapped(shaken, place));
      assertEquals(1, common.measure() / Math.pow(size, type.dimension()), 1e-11, "miss " + miss);
    }
  }

  @Test
  void meshesOfTwoDimensionsAreRefused() {
    Mesh square = cube(CellType.TRI3, 0, 1, 1, 0);
    Mesh solid = cube(CellType.TET4, 0, 1, 1, 0);
    assertThrows(IllegalArgumentException.class, () -> of(square, solid));
  }

  @Test
  void unrelatedTetrahedraGiveOneAnswerOnAnyNumberOfThreads() {
    Mesh first = cube(CellType.TET4, 0, 1, 5, 0.25);
    Mesh second = cube(CellType.TET4, 0.25, 0.75, 3, 0.2);
    Supermesh expected = of(second, first);
    assertEquals(0.125, expected.measure(), 1e-12);
    assertEquals(expected.pairs(), of(first, second).pairs());
    for (int threads : new int[] {1, 3, 8}) {
      assertEquals(
          expected,
          Supermesh.of(
              new MeshGeometry(second), new MeshGeometry(first), new Work(threads, Progress.NONE)));
    }
  }
}
