package org.overlace.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** Multigrid gives the direct solver's answers, in iterations that refinement hardly adds to. */
class AmgTest {
  private static final double AGREEMENT = 1e-9;

  private static int iterationsToAgree(Model model) {
    var amg = new Watched("amg");
    amg.agreesWithDirect(model, AGREEMENT);
    assertEquals(0, amg.factorisations);
    return amg.iterations;
  }

  private static int iterations(Model model) {
    var amg = new Watched("amg");
    amg.on(model).solve();
    return amg.iterations;
  }

  private static void assertAtMost(int most, int iterations) {
    assertTrue(iterations > 0 && iterations <= most, iterations + " iterations");
  }

  /** Without a coarse level, the count would grow in proportion to the cells across. */
  private static void assertBounded(int most, Model coarse, Model fine) {
    assertAtMost(most, iterationsToAgree(coarse));
    assertAtMost(most, iterations(fine));
  }

  @ParameterizedTest
  @CsvSource({
    "elasticity, hex8, 4, 16, 25", "elasticity, tet4, 4, 12, 32", "elasticity, tet10, 3, 8, 32",
    "elasticity, hex20, 2, 7, 32", "elasticity, hex27, 2, 5, 32", "elasticity, wedge6, 4, 12, 32",
    "elasticity, quad4, 8, 80, 32", "elasticity, tri6, 6, 40, 32", "heat, hex8, 4, 20, 20",
    "heat, tet10, 3, 10, 25", "heat, tri3, 8, 80, 25", "heat, quad8, 6, 40, 25"
  })
  void onOneMesh(String physics, String element, int coarse, int fine, int most) {
    Beams beams = Beams.of(physics, element);
    assertBounded(most, beams.whole(coarse), beams.whole(fine));
  }

  @Test
  void onABodyOfRevolution() {
    var rings = new Beams("elasticity", "quad4", "plane = axisymmetric");
    assertBounded(32, rings.whole(8), rings.whole(64));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mortar", "nitsche", "stabilized", "internodes", "uniform_strain"})
  void acrossATie(String method) {
    Beams beams = Beams.of("elasticity", "hex8");
    assertBounded(45, beams.tied(4, method), beams.tied(11, method));
    assertAtMost(45, iterationsToAgree(Beams.of("heat", "tri6").tied(12, method)));
  }

  @ParameterizedTest
  @CsvSource({
    "elasticity, quad4, ''",
    "elasticity, tri6, ''",
    "heat, quad4, ''",
    "elasticity, quad4, product = l2",
    "elasticity, quad4, mediator = patch",
    "elasticity, quad4, consistent = false  weights = constant"
  })
  void underAPatch(String physics, String element, String settings) {
    Beams beams = Beams.of(physics, element);
    assertBounded(60, beams.patched(10, settings), beams.patched(40, settings));
  }

  @Test
  void underASolidPatch() {
    assertAtMost(40, iterationsToAgree(Beams.of("elasticity", "hex8").patched(5, "")));
  }

  @Test
  void uniformTensionIsExactOnRollers() {
    Model.of(
            """
            material m : elastic { young = 1000  poisson = 0.25 }
            part bar : elasticity { mesh = box(min = (0, 0, 0), max = (2, 1, 1), cells = (6, 4, 5), element = tet10, distort = 0.2)  material = m }
            fix bar.xmin { ux = 0 }
            fix bar.ymin { uy = 0 }
            fix bar.zmin { uz = 0 }
            fix bar.xmax { ux = 0.2 }
            solve static { solver = amg  tolerance = 1e-12 }
            expect max(abs(stress.xx - 100)) < 1e-7
            expect max(abs(uy + 0.025 * y)) < 1e-10
            """)
        .verify();
  }

  @Test
  void anUnstableSymmetricFormGivesWayAsItDoesInAFactorisation() {
    Model narrow =
        Model.of(
            """
            material m : elastic { young = 2e5  poisson = 0.499 }
            part plate : elasticity { mesh = box(min = (0, 0), max = (100, 100), cells = (10, 10), element = quad4)  material = m  plane = strain }
            part patch : elasticity { mesh = box(min = (23, 21), max = (78, 77), cells = (28, 28), element = tri6)  material = m  plane = strain }
            couple patch to plate { width = 5 }
            fix plate.xmin { displacement = (0, 0) }
            load plate.xmax { traction = (100, 20) }
            report probe = mean(uy, plate.xmax)
            """);
    Run run = new Watched("amg").agreesWithDirect(narrow, 1e-7);
    assertTrue(run.result().joints().get(0).summary().contains("skew"));
  }

  @Test
  void anyNumberOfThreadsGivesOneAnswer() {
    Model model =
        Beams.of("elasticity", "quad4").patched(40, "").plus("solve static { solver = amg }");
    double alone = model.solve(new Work(1, Progress.NONE)).value("probe");
    assertEquals(
        alone, model.solve(new Work(3, Progress.NONE)).value("probe"), 1e-10 * Math.abs(alone));
  }

  @Test
  void aFreeBodyIsStillRefusedByItsMotion() {
    Model.of(
            """
            material m : elastic { young = 1000  poisson = 0.25 }
            part bar : elasticity { mesh = box(min = (0, 0, 0), max = (2, 1, 1), cells = (6, 4, 5), element = hex8)  material = m }
            fix bar.xmin { ux = 0  uy = 0 }
            load bar.xmax { traction = (1, 0, 0) }
            solve static { solver = amg }
            """)
        .assertError(2, "'bar'", "slide along z");
  }
}
