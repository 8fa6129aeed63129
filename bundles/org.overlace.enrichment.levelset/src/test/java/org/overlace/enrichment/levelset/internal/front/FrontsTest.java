package org.overlace.enrichment.levelset.internal.front;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.keys.Field;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Meshes;
import org.overlace.runtime.Work;

/** The cases of Valance, de Borst, Réthoré and Coret, with closed forms for references. */
class FrontsTest {
  private static final Work WORK = Work.onAllCores();
  private static final Reinitialisation ON_CUT = new Reinitialisation(false, false, 1e-8);
  private static final Reinitialisation ON_BAND = new Reinitialisation(true, false, 1e-8);
  private static final Field TWO_CIRCLES =
      (x, y, z, t) -> Math.min(Math.hypot(x - 0.3, y - 0.5), Math.hypot(x - 0.7, y - 0.5)) - 0.15;

  private final List<String> warnings = new ArrayList<>();

  private static MeshGeometry bar(int cells) {
    return new MeshGeometry(
        Meshes.box(
            new double[2], new double[] {Math.PI, 1}, new int[] {cells, 1}, CellType.QUAD4, 0));
  }

  private static MeshGeometry unit(CellType type, int cells, double distort) {
    var max = new double[type.dimension()];
    var counts = new int[type.dimension()];
    Arrays.fill(max, 1);
    Arrays.fill(counts, cells);
    return new MeshGeometry(Meshes.box(new double[max.length], max, counts, type, distort));
  }

  private static MeshLevel on(MeshGeometry geometry, Field level) {
    return MeshLevel.interpolating(level, geometry, WORK);
  }

  private static double gradientError(MeshLevel level) {
    return new Front(level, level.geometry(), WORK).gradientError();
  }

  /** The zero between a point inside and one outside, by bisection. */
  private static double[] zero(Field level, double[] inside, double[] outside) {
    double[] low = inside;
    double[] high = outside;
    for (int step = 0; step < 60; step++) {
      double[] middle = Vectors.plus(low, 0.5, Vectors.minus(high, low));
      if (level.at(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double frontInBar(Field level) {
    return zero(level, new double[] {0, 0.3, 0}, new double[] {Math.PI, 0.3, 0})[0];
  }

  private MeshLevel moved(MeshLevel level, Field speed, double duration, OptionalDouble step) {
    var propagation = new Propagation(speed, duration, step, ON_BAND);
    return ON_BAND.apply(
        propagation.apply(level, new Projection(level.geometry(), WORK), warnings::add, WORK),
        WORK);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSteepPlaneBecomesItsDistance(boolean stopsOnGradient) {
    for (boolean withNeighbours : List.of(false, true)) {
      MeshLevel level =
          new Reinitialisation(withNeighbours, stopsOnGradient, 1e-8)
              .apply(on(bar(10), (x, y, z, t) -> 3 * (x - 1.5)), WORK);
      for (double x = 0; x < Math.PI; x += 0.07) {
        assertEquals(x - 1.5, level.at(x, 0.4, 0, 0), 1e-10);
      }
    }
  }

  @Test
  void newtonsMethodFindsTheDistanceFromAFactorOfOne() {
    MeshLevel steep = on(bar(10), (x, y, z, t) -> 3 * (x - 1.5));
    var equation = new UnitGradient(steep, new Front(steep, steep.geometry(), WORK).band(), WORK);
    var factors = new double[22];
    Arrays.fill(factors, 1);
    for (int iteration = 0; iteration < 6; iteration++) {
      factors = equation.newtonStep(factors);
    }
    assertEquals(0, equation.defect(factors), 1e-12);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "TRI3", "QUAD4", "TRI6", "QUAD8", "QUAD9", "TET4", "HEX8", "WEDGE6", "TET10", "HEX20"
      })
  void aRoundFrontStaysWhereItIsAndItsGradientNearsOne(CellType type) {
    double depth = type.dimension() == 3 ? 0.5 : 0;
    double[] centre = {0.5, 0.5, depth};
    MeshGeometry geometry = unit(type, type.dimension() == 3 ? 9 - 2 * type.degree() : 16, 0.2);
    MeshLevel before =
        on(
            geometry,
            (x, y, z, t) -> Math.pow(Vectors.distance(new double[] {x, y, z}, centre), 2) - 0.1);
    MeshLevel after = ON_BAND.apply(before, WORK);
    var random = new Random(1);
    for (int ray = 0; ray < 50; ray++) {
      double[] way =
          Vectors.unit(
              new double[] {
                random.nextGaussian(), random.nextGaussian(), depth * random.nextGaussian()
              });
      double[] onFront = zero(before, centre, Vectors.plus(centre, 0.49, way));
      assertEquals(0, after.at(onFront), 1e-12);
      assertEquals(0.3, after.plus(0.3).at(onFront), 1e-12);
      assertEquals(0.48 - Math.sqrt(0.1), after.at(Vectors.plus(centre, 0.48, way)), 0.03);
    }
    assertTrue(gradientError(after) < gradientError(before) / (type.degree() == 1 ? 3 : 10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2.5})
  void aPlaneFrontRunsExactlyAndALongStepIsDivided(double cellsInStep) {
    MeshLevel start = on(bar(20), (x, y, z, t) -> x - 1.5);
    MeshLevel end =
        moved(start, Field.constant(1), 1.2, OptionalDouble.of(cellsInStep * Math.PI / 20));
    assertEquals(2.7, frontInBar(end), 1e-8);
    assertEquals(cellsInStep > 1 ? 1 : 0, warnings.size());
  }

  @Test
  void aFrontOnNodesRunsBackwardsFromNodeToNode() {
    double cell = Math.PI / 20;
    MeshLevel end =
        moved(
            on(bar(20), (x, y, z, t) -> x - 10 * cell),
            Field.constant(-1),
            4 * cell,
            OptionalDouble.of(cell));
    assertEquals(6 * cell, frontInBar(end), 1e-8);
  }

  @Test
  void aSpeedThatVariesIsFollowedToFirstOrderInTime() {
    MeshLevel start = on(bar(20), (x, y, z, t) -> x - 1);
    // x′ = x + t from x = 1 gives 2 eᵗ − t − 1.
    double exact = 2 * Math.exp(0.5) - 1.5;
    double coarse =
        exact - frontInBar(moved(start, (x, y, z, t) -> x + t, 0.5, OptionalDouble.of(0.02)));
    double fine =
        exact - frontInBar(moved(start, (x, y, z, t) -> x + t, 0.5, OptionalDouble.of(0.01)));
    assertEquals(2, coarse / fine, 0.05);
  }

  private double mergedAreaError(CellType type, int cells) {
    MeshGeometry geometry = unit(type, cells, 0);
    MeshLevel start = on(geometry, TWO_CIRCLES);
    assertEquals(2, new Census(start, geometry, WORK).pieces().size());
    var census =
        new Census(moved(start, Field.constant(1), 0.1, OptionalDouble.empty()), geometry, WORK);
    assertEquals(1, census.pieces().size());
    double lens = 2 * 0.0625 * Math.acos(0.8) - 0.4 * 0.15;
    return Math.abs(census.measure() / (2 * Math.PI * 0.0625 - lens) - 1);
  }

  @ParameterizedTest
  @CsvSource({"10, 0.2", "20, 0.1", "40, 0.03"})
  void twoCirclesMergeAndQuadraticCellsFollowThemBetter(int cells, double tolerance) {
    double bilinear = mergedAreaError(CellType.QUAD4, cells);
    assertTrue(bilinear < tolerance);
    assertTrue(mergedAreaError(CellType.QUAD9, cells) < bilinear);
  }

  @ParameterizedTest
  @CsvSource({"HEX8, 12, 0.03", "TET4, 12, 0.03", "HEX20, 6, 0.03", "TET10, 6, 0.03"})
  @Tag("long")
  void aSphereGrows(CellType type, int cells, double tolerance) {
    MeshGeometry geometry = unit(type, cells, 0);
    MeshLevel start =
        on(geometry, (x, y, z, t) -> Math.hypot(Math.hypot(x - 0.5, y - 0.5), z - 0.5) - 0.28);
    var census =
        new Census(moved(start, Field.constant(2), 0.06, OptionalDouble.empty()), geometry, WORK);
    assertEquals(1, census.measure() / (4 * Math.PI / 3 * 0.064), tolerance);
  }

  @Test
  void aCircleThatShrinksVanishes() {
    MeshGeometry geometry = unit(CellType.TRI6, 8, 0.2);
    MeshLevel start = on(geometry, (x, y, z, t) -> Math.hypot(x - 0.5, y - 0.5) - 0.3);
    assertEquals(
        0,
        new Census(moved(start, Field.constant(-1), 0.5, OptionalDouble.empty()), geometry, WORK)
            .measure());
  }

  @ParameterizedTest
  @EnumSource(names = {"LINE2", "TRI3", "QUAD8", "TET4", "HEX8", "WEDGE15"})
  void whatIsUnderAPlaneIsMeasuredExactly(CellType type) {
    MeshGeometry geometry = unit(type, 3, 0);
    double tilt = type.dimension() > 1 ? 0.2 : 0;
    double lean = type.dimension() > 2 ? 0.1 : 0;
    var census =
        new Census(CellField.of((x, y, z, t) -> x - 0.31 - tilt * y - lean * z), geometry, WORK);
    assertEquals(0.31 + tilt / 2 + lean / 2, census.fraction(), 1e-12);
    assertEquals(1, census.pieces().size());
  }

  @Test
  void theDistanceOnCutCellsAloneKeepsARandomFront() {
    var random = new Random(2);
    MeshGeometry geometry = unit(CellType.QUAD4, 8, 0.2);
    for (int trial = 0; trial < 10; trial++) {
      var noise = new MeshLevel(geometry, random.doubles(81, -1, 1).toArray());
      MeshLevel distance = ON_CUT.apply(noise, WORK);
      for (int sample = 0; sample < 300; sample++) {
        double[] point = {random.nextDouble(), random.nextDouble(), 0};
        assertEquals(Math.signum(noise.at(point)), Math.signum(distance.at(point)));
      }
    }
  }
}
