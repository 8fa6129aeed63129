package org.overlace.tests.overlay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** A patch of the base's own material must not disturb a uniform stress, whatever the cells. */
class UniformStressTest {
  private static final double EXACT = 1e-7;

  private static Model turnedPatch(String base, String patch, double distort, String keys) {
    return Model.of(
        """
        material m : elastic { young = 2e5  poisson = 0.3 }
        %s
        %s
        couple patch to plate as glue { %s }
        report area = integral(1)
        %s
        """
            .formatted(
                Plates.part(
                    "plate",
                    "box(min = (0, 0), max = (100, 100), cells = (9, 8), element = %s, distort = %s)"
                        .formatted(base, distort)),
                Plates.part(
                    "patch",
                    ("rotate(box(min = (22, 24), max = (76, 74), cells = (11, 10), element = %s, distort = %s),"
                            + " angle = 20 [deg], about = (50, 50))")
                        .formatted(patch, distort)),
                keys,
                Plates.UNIFORM));
  }

  @ParameterizedTest
  @CsvSource({"quad4,tri3", "quad8,tri6", "tri6,quad4", "tri3,quad8"})
  void affineCellsNeedNoCorrectionOfGhostForces(String base, String patch) {
    Run run = turnedPatch(base, patch, 0, "").report("iterations", "glue.iterations").solve();
    assertEquals(0, run.value("error"), EXACT);
    assertEquals(1, run.value("iterations"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hex8", "hex20", "tet4", "tet10"})
  void theShortRulesOfStraightSolidsLeaveNoGhostForces(String element) {
    Run run =
        Model.of(
                """
                material m : elastic { young = 2e5  poisson = 0.3 }
                part block : elasticity {
                  mesh = box(min = (0, 0, 0), max = (3, 3, 3), cells = (3, 3, 3), element = %1$s)
                  material = m
                }
                part patch : elasticity {
                  mesh = box(min = (0.3, 0.4, 0.2), max = (2.8, 2.7, 2.6), cells = (4, 4, 4), element = %1$s)
                  material = m
                }
                couple patch to block as glue { width = 1 }
                fix block.xmin { ux = 0 }
                fix block.ymin { uy = 0 }
                fix block.zmin { uz = 0 }
                load block.xmax { traction = (1, 0, 0) }
                solve static
                report error = max(abs(stress.xx - 1))
                report iterations = glue.iterations
                """
                    .formatted(element))
            .solve();
    assertEquals(0, run.value("error"), EXACT);
    assertEquals(1, run.value("iterations"));
  }

  @ParameterizedTest
  @CsvSource({"quad4,quad4", "quad8,quad9", "tri6,quad4", "quad9,tri3"})
  void distortedCellsPass(String base, String patch) {
    Run run = turnedPatch(base, patch, 0.25, "").report("own", "glue.patch_test").solve();
    assertEquals(0, run.value("error"), EXACT);
    assertEquals(0, run.value("own"), EXACT);
    assertEquals(1e4, run.value("area"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "hex8,hex8,0.2",
    "hex20,tet4,0",
    "wedge6,pyramid5,0",
    "tet4,hex27,0",
    "pyramid5,wedge15,0",
    "tet10,hex8,0"
  })
  void solidsPassWithAPatchThatInheritsASupport(String base, String patch, double distort) {
    Run run =
        Model.of(
                """
                material m : elastic { young = 2e5  poisson = 0.3 }
                part block : elasticity {
                  mesh = box(min = (0, 0, 0), max = (100, 100, 80), cells = (4, 4, 3), element = %1$s, distort = %3$s)
                  material = m
                }
                part patch : elasticity {
                  mesh = rotate(box(min = (22, 24, 0), max = (76, 74, 47), cells = (4, 4, 2), element = %2$s, distort = %3$s),
                                angle = 20 [deg], about = (50, 50, 0))
                  material = m
                }
                couple patch to block
                fix block.xmin { ux = 0 }
                fix block.ymin { uy = 0 }
                fix block.zmin { uz = 0 }
                load block.xmax { traction = (100, 0, 0) }
                load block.zmax { pressure = 40 }
                solve static
                report error = max(abs(stress.xx - 100) + abs(stress.zz + 40) + abs(stress.xy)) / 100
                report held = reaction(block.zmin).z
                """
                    .formatted(base, patch, distort))
            .solve();
    assertEquals(0, run.value("error"), EXACT);
    assertEquals(4e5, run.value("held"), 1e-3);
  }

  @Test
  void curvedCellsPassTheSelfCheck() {
    Run run =
        Plates.pulled(Plates.ring("ring", 7, -3), "couple ring to plate as glue")
            .report("own", "glue.patch_test")
            .report("area", "integral(1)")
            .solve();
    assertEquals(0, run.value("own"), EXACT);
    assertEquals(4e4 - 25 * Math.PI, run.value("area"), 0.02);
  }

  @Test
  void patchesAtSeededPlacesPass() {
    var random = new Random(7);
    for (int trial = 0; trial < 12; trial++) {
      // Whole tens lie on the base's lines, and on its boundary at 0 and 100.
      double step = trial % 2 == 0 ? 10 : 0.37;
      double x = step * random.nextInt((int) (50 / step));
      double y = step * random.nextInt((int) (50 / step));
      String patch = Plates.rectangle("patch", x, y, trial % 3 == 0 ? 100 : x + 40, y + 50);
      Run run = Plates.square(patch, "couple patch to plate", Plates.UNIFORM).solve();
      assertEquals(0, run.value("error"), EXACT, patch);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-13, 1e-10, 1e-7, 1e-4})
  void aGlueBoundaryJustBesideTheBasesLinesPasses(double offset) {
    String patch = Plates.rectangle("patch", 20 + offset, 20 - offset, 80 + offset, 80 - offset);
    assertEquals(
        0,
        Plates.square(patch, "couple patch to plate", Plates.UNIFORM).solve().value("error"),
        EXACT);
  }

  @Test
  void aZoneOfCellsTakesThePlaceOfAWidth() {
    String zone = "couple patch where x <= 36 to plate as glue";
    Run run =
        Plates.square(Plates.rectangle("patch", 24, 0, 100, 100), zone, Plates.UNIFORM)
            .report("width", "glue.width")
            .report("measure", "glue.measure")
            .solve();
    assertEquals(0, run.value("error"), EXACT);
    assertEquals(12, run.value("width"), 1e-9);
    assertEquals(1200, run.value("measure"), 1e-6);
  }

  @Test
  void anUnstableSymmetricFormGivesWayToTheSkewOne() {
    Run run =
        Model.of(
                """
                material m : elastic { young = 2e5  poisson = 0.499 }
                part plate : elasticity {
                  mesh = box(min = (0, 0), max = (100, 100), cells = (10, 10), element = quad4)
                  material = m  plane = strain
                }
                part patch : elasticity {
                  mesh = box(min = (23, 21), max = (78, 77), cells = (28, 28), element = tri6)
                  material = m  plane = strain
                }
                couple patch to plate { width = 5 }
                """
                    + Plates.UNIFORM)
            .solve();
    assertTrue(run.result().joints().get(0).summary().contains("skew"));
    assertEquals(0, run.value("error"), EXACT);
  }

  @Test
  void thePublishedFormIsWarnedOfWhenItsPatchTestIsAskedFor() {
    Run run =
        turnedPatch("quad8", "tri6", 0, "consistent = false")
            .report("own", "glue.patch_test")
            .solve();
    assertTrue(run.value("error") > 0.1);
    assertTrue(run.value("own") > 0.1);
    run.assertWarning("fails the patch test");
  }

  @Test
  void aHeldPlateThatIsWarmedHasAUniformThermalStress() {
    Run run =
        Plates.square(
                Plates.part(
                    "patch",
                    "box(min = (0, 23), max = (61, 77), cells = (9, 8), element = quad4, distort = 0.2)"),
                "couple patch to plate",
                "fix plate.boundary { displacement = (0, 0) }",
                "solve static { temperature = 90 [K]  stress_free = 20 [K] }",
                "report error = max(abs(stress.xx + 200) + abs(stress.yy + 200) + abs(stress.xy))")
            .solve();
    assertEquals(0, run.value("error"), 200 * EXACT);
  }

  @Test
  void anAxisymmetricPatchOnTheAxisPasses() {
    Run run =
        Model.of(
                """
                material m : elastic { young = 2e5  poisson = 0.3 }
                part plate : elasticity {
                  mesh = box(min = (0, 0), max = (100, 100), cells = (9, 8), element = quad4, distort = 0.2)
                  material = m  plane = axisymmetric
                }
                part patch : elasticity {
                  mesh = box(min = (0, 24), max = (56, 74), cells = (9, 8), element = tri6)
                  material = m  plane = axisymmetric
                }
                couple patch to plate as glue
                report own = glue.patch_test
                """
                    + Plates.UNIFORM)
            .solve();
    assertEquals(0, run.value("error"), EXACT);
    assertEquals(0, run.value("own"), EXACT);
  }
}
