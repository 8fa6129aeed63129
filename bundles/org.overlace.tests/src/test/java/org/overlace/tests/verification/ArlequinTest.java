package org.overlace.tests.verification;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.mesh.CellType;
import org.overlace.tests.Model;

class ArlequinTest {
  /** A bar of two parts that overlap from 1 to 2, with EA = 1 and a force of 3 at its end. */
  private static Model bar(
      CellType type, int baseCells, int patchCells, int patchRows, String keys) {
    int dimension = type.dimension();
    String part =
        "part %s : elasticity { mesh = box(min = %s, max = %s, cells = %s, element = %s)  material = plain  %s }";
    String plane = dimension == 2 ? "plane = stress" : "";
    return Model.of("material plain : elastic { young = 1  poisson = 0 }")
        .plus(
            part.formatted(
                "base",
                Texts.vector(dimension, "0", "0", "0"),
                Texts.vector(dimension, "2", "1", "1"),
                Texts.vector(dimension, "" + baseCells, "2", "2"),
                type.word(),
                plane))
        .plus(
            part.formatted(
                "patch",
                Texts.vector(dimension, "1", "0", "0"),
                Texts.vector(dimension, "3", "1", "1"),
                Texts.vector(dimension, "" + patchCells, "" + patchRows, "" + patchRows),
                type.word(),
                plane))
        .plus(
            """
            param along = %s
            couple patch.xmin to base as glue { width = 1  %s }
            fix base.xmin { displacement = 0 * along }
            load patch.xmax { force = 3 * along }
            solve static
            report error = max(norm(displacement - 3 * x * along))
            """
                .formatted(Texts.vector(dimension, "1", "0", "0"), keys));
  }

  private static void assertExact(Model bar) {
    bar.plus(
            """
        expect error < 1e-9
        expect max(abs(stress.xx - 3)) < 1e-8
        expect energy() = 13.5 within 1e-8
        expect reaction(base.xmin).x = -3 within 1e-9
        expect glue.measure = 1 within 1e-12
        expect glue.jump < 1e-8
        expect glue.force_imbalance < 1e-8
        """)
        .verify();
  }

  /** The wave with a patch that does not match, whose glue zone keeps its width as n grows. */
  private static Model wave(String physics, CellType base, CellType patch, String keys) {
    int dimension = base.dimension();
    String mesh = Texts.cube(patch, "0.21", "0.83", "n", 0);
    String turned =
        dimension == 2 ? "rotate(" + mesh + ", angle = 10 [deg], about = (0.5, 0.5))" : mesh;
    return Wave.in(physics, dimension, Texts.cube(base, "0", "1", "n", 0))
        .plus(Texts.part("patch", physics, dimension, turned))
        .plus("couple patch to body as glue { width = 0.62 / 4  " + keys + " }");
  }

  @ParameterizedTest
  @CsvSource({
    "LINE2, 8, 14, base, h1",
    "LINE2, 8, 14, patch, h1",
    "LINE2, 8, 14, base, l2",
    "LINE2, 8, 14, patch, l2",
    "TRI3, 8, 14, base, h1",
    "QUAD4, 8, 14, patch, h1",
    "TET4, 4, 6, base, h1",
    "HEX8, 4, 6, patch, h1"
  })
  void thePublishedRampCarriesAUniformStressAcrossUnlikeMeshes(
      CellType type, int baseCells, int patchCells, String mediator, String product) {
    assertExact(
        bar(
            type,
            baseCells,
            patchCells,
            3,
            "consistent = false  mediator = " + mediator + "  product = " + product));
  }

  @ParameterizedTest
  @CsvSource({
    "LINE2, length = 1",
    "LINE2, length = 0.01",
    "LINE2, product = l2",
    "LINE3, mediator = patch",
    "QUAD4, length = 1"
  })
  void constantWeightsAreExactOnMatchingMeshes(CellType type, String keys) {
    assertExact(bar(type, 8, 8, 2, "consistent = false  weights = constant  " + keys));
  }

  @Test
  void constantWeightsMissOnUnlikeMeshesAndTheConsistentFormDoesNot() {
    assertTrue(
        bar(CellType.LINE2, 8, 14, 1, "consistent = false  weights = constant  product = l2")
                .solve()
                .value("error")
            > 1e-3);
    assertExact(bar(CellType.LINE2, 8, 14, 1, "product = l2"));
    bar(CellType.LINE2, 8, 14, 1, "weights = constant").assertError(5, "consistent = false");
  }

  @ParameterizedTest
  @CsvSource({"base, h1", "base, l2", "patch, h1", "patch, l2"})
  void onlyTheConsistentFormPassesThePatchTest(String mediator, String product) {
    String keys = "mediator = " + mediator + "  product = " + product + "  consistent = ";
    for (boolean consistent : new boolean[] {true, false}) {
      double error =
          wave("elasticity", CellType.QUAD4, CellType.TRI3, keys + consistent)
              .set("n", 8)
              .report("uniform", "glue.patch_test")
              .solve()
              .value("uniform");
      assertTrue(consistent ? error < 1e-5 : error > 1e-3, () -> "error " + error);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "heat, QUAD4, TRI3, base, h1",
    "heat, TRI3, QUAD4, base, l2",
    "heat, TRI3, TRI3, patch, h1",
    "heat, TRI6, QUAD8, base, h1",
    "heat, QUAD9, TRI6, patch, l2",
    "elasticity, TRI3, QUAD4, base, h1",
    "elasticity, QUAD4, QUAD4, patch, l2",
    "elasticity, QUAD8, TRI6, base, h1",
    "elasticity, TRI6, TRI6, base, l2",
    "elasticity, TRI6, QUAD8, patch, h1"
  })
  void theCoupledSolutionConvergesAtTheOptimalRate(
      String physics, CellType base, CellType patch, String mediator, String product) {
    Wave.assertRates(
        wave(physics, base, patch, "mediator = " + mediator + "  product = " + product),
        8,
        base.degree(),
        0.3);
  }

  @Test
  void soItDoesInThreeDimensions() {
    Wave.assertRates(wave("heat", CellType.HEX8, CellType.HEX8, ""), 4, 1, 0.3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-10", "0.01"})
  void theWeightThatTheBaseKeepsIsTakenFromThePatchOnlyWhereTheyOverlap(String weight) {
    assertExact(bar(CellType.LINE2, 8, 14, 1, "consistent = false  free_weight = " + weight));
  }
}
