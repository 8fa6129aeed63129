package org.overlace.tests.enrichment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.internal.snapshot.Snapshot;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** Cracks in plane parts, against Williams's field and the handbook of Tada, Paris and Irwin. */
class PlaneCrackTest {
  private static final String PULL = "load p.ymax { traction = (0, 1) }";
  private static final String CENTRAL = "enrich p with crack as c { path = ((-2, 0.1), (2, 0.1)) }";

  /** Isida's factor for a central crack over a fifth of a square plate, times √(π a). */
  private static final double CENTRAL_K = 1.055 * Math.sqrt(2 * Math.PI);

  @ParameterizedTest
  @CsvSource({"quad4, 0", "tri3, 0", "quad8, 0", "tri6, 0", "quad4, 0.25", "quad9, 0.25"})
  void bothModesOfASlantedCrackAreRecovered(String element, double distort) {
    Run run =
        Cracked.square(element)
            .set("k2", -0.6)
            .set("turn", 0.5)
            .set("distort", distort)
            .solve()
            .assertNoWarning();
    assertEquals(1, run.value("one"), 6e-3);
    assertEquals(-0.6, run.value("two"), 6e-3);
    double j = 1.36 * (1 - 0.09) / Cracked.YOUNG;
    assertEquals(j, run.value("j"), 0.012 * j);
  }

  @ParameterizedTest
  @CsvSource({"quad4, 1.8", "tri3, 1.8", "tri6, 2.7"})
  void theDisplacementsConvergeAtTheElementsOwnRate(String element, double rate) {
    Model model = Cracked.square(element).set("k2", 0.5);
    double coarse = model.set("n", 12).solve().value("error");
    double fine = model.set("n", 36).solve().value("error");
    double observed = Math.log(coarse / fine) / Math.log(3);
    assertTrue(observed > rate, () -> "rate " + observed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"quad4", "tri3", "quad8"})
  void aCrackOnMeshLinesOrAHairBesideThemGivesOneAnswer(String element) {
    Model model = Cracked.square(element).set("tx", 0);
    Run on = model.set("ty", 0).solve();
    assertEquals(1, on.value("one"), 6e-3);
    for (double offset : new double[] {1e-11, -1e-11}) {
      Run beside = model.set("ty", offset).set("tx", offset).solve();
      assertEquals(on.value("one"), beside.value("one"), 1e-5);
      assertEquals(on.result().unknowns(), beside.result().unknowns());
    }
    for (double offset : new double[] {4e-7, -1e-5, 1e-3}) {
      assertEquals(1, model.set("ty", offset).solve().value("one"), 6e-3);
    }
  }

  @Test
  void anyTipAndDirectionGiveTheFactors() {
    var random = new SplittableRandom(6);
    for (int trial = 0; trial < 8; trial++) {
      double sliding = random.nextDouble(-1, 1);
      Run run =
          Cracked.square(trial % 2 == 0 ? "tri3" : "quad4")
              .set("tx", random.nextDouble(-0.2, 0.2))
              .set("ty", random.nextDouble(-0.2, 0.2))
              .set("turn", random.nextDouble(-3, 3))
              .set("k2", sliding)
              .set("distort", 0.2)
              .solve();
      assertEquals(1, run.value("one"), 0.01);
      assertEquals(sliding, run.value("two"), 0.01);
    }
  }

  @Test
  void bothTipsOfACentralCrackAgreeWithTheHandbookAndItsFacesPart() {
    Run run =
        Cracked.plate("quad8", 25, CENTRAL, "load p.ymax { traction = (0, 1) }", "solve static")
            .report("first", "at(c.k1, (-2, 0.1))")
            .report("last", "c.k1")
            .report("opening", "at(uy, (0, 0.1001)) - at(uy, (0, 0.0999))")
            .report("across", "at(stress.yy, (0, 0.11))")
            .solve();
    assertEquals(run.value("first"), run.value("last"), 1e-4);
    // The rollers hold the lower edge straight, which lies between a free edge and a long strip.
    assertEquals(CENTRAL_K, run.value("last"), 0.025 * CENTRAL_K);
    assertEquals(8 / Cracked.YOUNG, run.value("opening"), 0.06 * 8 / Cracked.YOUNG);
    assertEquals(0, run.value("across"), 0.1);
  }

  @Test
  void aPressureOnTheFacesActsAsTheSameTensionFarAway() {
    double pulled =
        Cracked.plate("quad4", 41, CENTRAL, PULL, "solve static")
            .report("k", "c.k1")
            .solve()
            .value("k");
    Model pressed =
        Cracked.plate("quad4", 41, CENTRAL.replace("}", "pressure = 1 }"), "solve static");
    assertEquals(pulled, pressed.report("k", "c.k1").solve().value("k"), 2e-3 * pulled);
  }

  @Test
  void aBodyLoadAndAThermalStrainLeaveTheFactorIndependentOfTheDomain() {
    Model model =
        Model.of(
            """
            param reach = 2
            material m : elastic { young = 1000 * exp(x / 20)  poisson = 0.3  expansion = 1e-3 [1/K] }
            part p : elasticity { mesh = box(min = (0, -10), max = (20, 10), cells = (31, 31), element = quad8)
              material = m  thickness = 1 + x / 30 }
            enrich p with crack as c { path = ((0, 0.1), (8, 0.1))  integral_radius = reach }
            fix p.ymin { displacement = (0, 0) }
            load p { body = (0.02, 0.1) }
            solve static { temperature = (x - 2)^2 / 40  stress_free = 0 }
            report k = c.k1
            """);
    double near = model.solve().value("k");
    assertEquals(near, model.set("reach", 5.5).solve().value("k"), 2e-3 * Math.abs(near));
  }

  @Test
  void aPennyCrackInAnAxisymmetricPartHasSneddonsFactor() {
    Run run =
        Model.of(
                Cracked.MATERIAL
                    + """
                    part p : elasticity { mesh = box(min = (0, -8), max = (8, 8), cells = (37, 73), element = quad8)
                      material = m  plane = axisymmetric }
                    enrich p with crack as c { path = ((0, 0), (1, 0)) }
                    fix p.ymin { uy = 0 }
                    load p.ymax { traction = (0, 1) }
                    solve static
                    report k = c.k1
                    """)
            .solve();
    assertEquals(2 / Math.sqrt(Math.PI), run.value("k"), 5e-3);
  }

  @Test
  void twoCollinearCracksLoadTheirInnerTipsMore() {
    Run run =
        Model.of(
                Cracked.MATERIAL
                    + """
                    part plate : elasticity { mesh = box(min = (-60, -60), max = (60, 60), cells = (31, 31), element = quad8)  material = m }
                    part p : elasticity { mesh = box(min = (-13, -11), max = (13, 11), cells = (81, 61), element = quad4)  material = m }
                    enrich p with crack as left { path = ((-3, 0), (-1, 0)) }
                    enrich p with crack as right { path = ((1, 0), (3, 0)) }
                    couple p to plate as glue { width = 5 }
                    fix plate.ymin { uy = 0 }  fix plate.xmin { ux = 0 }
                    load plate.ymax { traction = (0, 1) }
                    solve static
                    report inner = left.k1  report outer = right.k1  report test = glue.patch_test
                    """)
            .solve();
    // Tada, Paris and Irwin, for a gap as long as each crack.
    assertEquals(1.0480, run.value("inner") / Math.sqrt(Math.PI), 0.01);
    assertEquals(1.0280, run.value("outer") / Math.sqrt(Math.PI), 0.01);
    assertEquals(0, run.value("test"), 1e-7);
  }

  @Test
  void aCrackAlongTheLoadChangesNothing() {
    Run run =
        Cracked.plate(
                "tri3",
                15,
                "enrich p with crack as c { path = ((0.3, -4), (0.3, 5)) }",
                PULL,
                "solve static")
            .report("error", "l2(stress.yy - 1) / 20")
            .report("k", "c.k1")
            .solve();
    assertEquals(0, run.value("error"), 1e-5);
    assertEquals(0, run.value("k"), 1e-4);
  }

  @Test
  void cracksThatCrossLeaveFourPiecesEachWithItsOwnConstant() {
    Run run =
        Model.of(
                """
                material m : thermal { conductivity = 1 }
                part p : heat { mesh = box(min = (-1, -1), max = (1, 1), cells = (5, 5), element = quad4)  material = m }
                enrich p with crack { path = ((-1, 0.1), (1, -0.05)) }
                enrich p with crack { path = ((0.05, -1), (0, 0), (0.1, 1)) }
                fix p.boundary where abs(x) == 1 and abs(y) == 1 { temperature = x + 2 * y }
                solve static
                report corners = (at(temperature, (-0.1, -0.1)), at(temperature, (0.1, -0.1)), at(temperature, (-0.1, 0.1)), at(temperature, (0.1, 0.1)))
                report flow = l2(flux)
                """)
            .solve();
    assertArrayEquals(new double[] {-3, -1, 1, 3}, run.values("corners"), 1e-10);
    assertEquals(0, run.value("flow"), 1e-10);
  }

  @Test
  void aCrackFromAHoleHasBowiesFactor() {
    Run run =
        Model.of(
                Cracked.MATERIAL
                    + """
                    part plate : elasticity { mesh = box(min = (-40, -40), max = (40, 40), cells = (31, 31), element = quad8)  material = m }
                    part p : elasticity { mesh = box(min = (-7, -7), max = (8, 7), cells = (61, 57), element = quad8)  material = m }
                    enrich p with crack as c { path = ((1, 0), (2, 0)) }
                    enrich p with hole { level_set = sqrt(x^2 + y^2) - 1 }
                    couple p to plate { width = 3 }
                    fix plate.ymin { uy = 0 }  fix plate.xmin { ux = 0 }
                    load plate.ymax { traction = (0, 1) }
                    solve static
                    report k = c.k1  report tips = c.tips
                    """)
            .solve();
    // Tweed and Rooke's value for one radial crack as long as the radius.
    assertEquals(1.306, run.value("k") / Math.sqrt(Math.PI), 0.015);
    assertEquals(1, run.value("tips"));
  }

  @Test
  void aCrackInATiedPartHasTheFactorOfOneMesh() {
    String tied =
        Cracked.MATERIAL
            + """
            part p : elasticity { mesh = box(min = (-10, -10), max = (10, 3), cells = (25, 17), element = quad8)  material = m }
            part top : elasticity { mesh = box(min = (-10, 3), max = (10, 10), cells = (18, 6), element = tri6)  material = m }
            couple p.ymax to top.ymin
            fix p.ymin { uy = 0 }  fix p.ymin where x == -10 { ux = 0 }
            load top.ymax { traction = (0, 1) }
            solve static
            """;
    double whole =
        Cracked.plate("quad8", 25, CENTRAL, PULL, "solve static")
            .report("k", "c.k1")
            .solve()
            .value("k");
    assertEquals(
        whole, Model.of(tied + CENTRAL).report("k", "c.k1").solve().value("k"), 3e-3 * whole);
    Model.of(tied + "enrich p with crack { path = ((0.1, -2), (0.1, 3)) }")
        .assertError(8, "cuts a tied face");
  }

  @Test
  void multigridGivesTheFactorisationsAnswer() {
    Model model =
        Cracked.plate(
                "quad4", 60, CENTRAL, PULL, "param how = direct", "solve static { solver = how }")
            .report("k", "c.k1");
    Run iterated = model.set("how", "amg").solve().assertNoWarning();
    assertEquals(model.solve().value("k"), iterated.value("k"), 1e-7);
    int iterations = Snapshot.of(iterated.result()).residuals().size();
    assertTrue(iterations > 5 && iterations < 60, () -> iterations + " iterations");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "path = ((30, 0), (40, 0)) | misses 'p'",
        "path = ((0, 0), (0.5, 0)) | less than 2 cells",
        "path = ((0, 0), (0, 0)) | different points",
        "path = ((0, 0), (4, 0), (4, 2), (2, -2)) | crosses itself",
        "path = ((0, 0), (x, 0)) | the same everywhere",
        "center = (0, 0)  radius = 2 | its 'path' alone"
      })
  void aWrongCrackIsRefusedAtItsLine(String keys, String cause) {
    Cracked.plate("quad4", 20, "enrich p with crack { " + keys + " }", PULL, "solve static")
        .assertError(5, cause);
  }

  @Test
  void aPieceThatACrackCutsOffIsNamedAsLoose() {
    Cracked.plate(
            "quad4",
            9,
            "enrich p with crack { path = ((-10, 0.3), (10, 1)) }",
            PULL,
            "solve static")
        .assertError(2, "is not held", "the piece with");
  }

  @Test
  void closedFacesAndCrowdedTipsAreReported() {
    Cracked.plate(
            "quad4", 21, CENTRAL, "load p.ymax { pressure = 1 }", "solve static  report k = c.k1")
        .solve()
        .assertWarning("K_I is negative");
    Cracked.plate(
            "quad4",
            9,
            "enrich p with crack as c { path = ((0, 0), (9.7, 0)) }",
            PULL,
            "solve static  report k = c.k1")
        .assertError(7, "within two cells of a boundary");
  }
}
