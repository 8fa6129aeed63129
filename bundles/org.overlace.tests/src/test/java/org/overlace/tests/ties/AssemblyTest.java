package org.overlace.tests.ties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.core.result.Comparison;
import org.overlace.core.result.Inspection;
import org.overlace.core.result.Outcome;
import org.overlace.language.Language;
import org.overlace.language.Request;
import org.overlace.runtime.Work;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** Ties in assemblies: rims, crosspoints, chains, partial cover, and what the user is told. */
class AssemblyTest {
  private static final String HEAT = "material m : thermal { conductivity = 2 }\nsolve static\n";
  private static final String EXACT =
      "param exact = 1 + 2 * x - 3 * y + z\nreport error = max(abs(temperature - exact))\n";

  private static String part(String name, String min, String max, String cells, String element) {
    return "part %s : heat { mesh = box(min = (%s), max = (%s), cells = (%s), element = %s)  material = m }\n"
        .formatted(name, min, max, cells, element);
  }

  /** Four lines; the parts meet at y = 1, or miss each other by a gap. */
  private static Model pair(double gap, String rest) {
    return Model.of(
        HEAT
            + part("lower", "0, 0", "1, 1", "4, 4", "quad4")
            + part("upper", "0, " + (1 + gap), "1, 2", "7, 5", "tri3")
            + rest);
  }

  private static Model cubes(String element, String couple) {
    var text = new StringBuilder(HEAT + EXACT + couple + "\n");
    for (int i = 0; i < 8; i++) {
      int[] at = {i % 2, i / 2 % 2, i / 4};
      String name = "c" + i;
      text.append(
          part(
              name,
              "%s, %s, %s".formatted(at[0], at[1], at[2]),
              "%s, %s, %s".formatted(at[0] + 1, at[1] + 1, at[2] + 1),
              "%s, %s, %s".formatted(2 + i % 3, 2 + (i + 1) % 2, 2 + i / 3),
              element));
      text.append(
          "fix %s.boundary where x == 0 or x == 2 or y == 0 or y == 2 or z == 0 or z == 2 { temperature = exact }\n"
              .formatted(name));
    }
    return Model.of(text.toString());
  }

  @ParameterizedTest
  @CsvSource({"hex8,dual", "tet10,dual", "hex20,standard"})
  void eightPartsThatMeetInAPointAreTiedByOneStatement(String element, String multipliers) {
    Run run = cubes(element, "couple all { multipliers = %s }".formatted(multipliers)).solve();
    assertEquals(12, run.result().joints().size());
    assertEquals(0, run.value("error"), 1e-9);
  }

  @Test
  void aChainThroughAWallOfOneCellIsFollowed() {
    Run run =
        Model.of(
                HEAT
                    + part("a", "0, 0", "1, 1", "3, 3", "quad4")
                    + part("wall", "1, 0", "1.1, 1", "1, 5", "quad4")
                    + part("b", "1.1, 0", "2, 1", "4, 7", "tri6")
                    + """
                    couple b to wall
                    couple wall to a
                    fix a.xmin { temperature = 0 }
                    load b.xmax { flux = 2 }
                    report error = max(abs(temperature - x))
                    """)
            .solve();
    assertEquals(0, run.value("error"), 1e-11);
  }

  @ParameterizedTest
  @CsvSource({"quad4,0.37", "quad8,0.37", "tri6,0.4000001", "quad4,0.39999"})
  void oneFaceMayBeSecondaryToTwoSmallerOnes(String element, double split) {
    Run run =
        Model.of(
                HEAT
                    + part("wide", "0, 0", "1, 1", "5, 3", element)
                    + part("a", "0, 1", split + ", 2", "3, 3", element)
                    + part("b", split + ", 1", "1, 2", "2, 4", element)
                    + """
                    couple wide.ymax to a.ymin
                    couple wide.ymax to b.ymin
                    fix wide.ymin { temperature = 0 }
                    load a.ymax { flux = 2 }
                    load b.ymax { flux = 2 }
                    report error = max(abs(temperature - y))
                    """)
            .solve()
            .assertNoWarning();
    assertEquals(0, run.value("error"), 1e-9);
  }

  @Test
  void aPrimarySmallerThanOneSecondaryFacetIsStillHeld() {
    Run run =
        Model.of(
                HEAT
                    + part("wide", "0, 0", "1, 1", "2, 2", "quad4")
                    + part("pin", "0.1, 1", "0.2, 2", "3, 3", "quad4")
                    + """
                    couple wide to pin
                    fix wide.ymin { temperature = 0 }
                    load pin.ymax { power = 5 }
                    report held = reaction(wide.ymin)
                    """)
            .solve();
    assertEquals(-5, run.value("held"), 1e-10);
  }

  @Test
  void aSecondaryThatIsHeldAllOverHoldsThePrimary() {
    Run run =
        pair(
                0,
                "couple upper to lower\nfix upper.ymin { temperature = 3 }\nreport least = min(temperature)")
            .solve();
    assertEquals(3, run.value("least"), 1e-10);
    assertTrue(
        run.result().joints().get(0).summary().contains("redundant constraints are dropped"));
  }

  @Test
  void supportsThatDisagreeAcrossATieAreNamedByNode() {
    pair(
            0,
            "couple upper to lower\nfix upper.xmin { temperature = 1 }\nfix lower.xmin { temperature = 2 }")
        .assertError(7, "disagree", "tied node", "of 'upper', at (0, 1)");
  }

  @Test
  void aGapIsRefusedUnlessItIsSmallOrAllowed() {
    String rest =
        "couple upper.ymin to lower.ymax as joint %s\nfix lower.ymin { temperature = 0 }\nreport gap = joint.gap";
    pair(0.1, rest.formatted("")).assertError(5, "smallest gap between them is 0.1");
    assertEquals(0.1, pair(0.1, rest.formatted("{ gap = 0.1 }")).solve().value("gap"), 1e-12);
    assertEquals(0.002, pair(0.002, rest.formatted("")).solve().value("gap"), 1e-12);
  }

  @Test
  void nodesThatAreLeftUntiedAreCountedAndNamed() {
    Run run =
        Model.of(
                HEAT
                    + part("lower", "0, 0", "1, 1", "4, 4", "quad4")
                    + part("upper", "0.5, 1", "1.5, 2", "5, 5", "quad4")
                    + "couple upper.ymin to lower.ymax as joint\nfix lower.ymin { temperature = 0 }\n"
                    + "report untied = joint.untied  report measure = joint.measure")
            .solve();
    run.assertWarning("Only 50 %", "3 of its nodes are left untied");
    assertEquals(3, run.value("untied"));
    assertEquals(0.5, run.value("measure"), 1e-12);
  }

  @Test
  void coupleAllDoesNotTieThroughAThinLayer() {
    Run run =
        Model.of(
                HEAT
                    + part("a", "0, 0", "1, 1", "3, 3", "quad4")
                    + part("glue", "1, 0", "1.002, 1", "1, 5", "quad4").replace("= m }", "= film }")
                    + part("b", "1.002, 0", "2, 1", "3, 4", "quad4")
                    + """
                    material film : thermal { conductivity = 0.004 }
                    couple all
                    fix a.xmin { temperature = 0 }
                    load b.xmax { flux = 2 }
                    report end = max(temperature)
                    """)
            .solve();
    assertEquals(2, run.result().joints().size());
    assertEquals(1.998 + 1, run.value("end"), 1e-9);
  }

  @Test
  void aNarrowPrimaryOverOneSecondaryNodeIsNoHinge() {
    Model model =
        Model.of(
            """
            material m : elastic { young = 1e3  poisson = 0 }
            material stiff : elastic { young = 1e9  poisson = 0 }
            part wall : elasticity { mesh = box(min = (-1, 0), max = (0, 1), cells = (3, 3), element = quad4)  material = stiff  plane = stress }
            part beam : elasticity { mesh = box(min = (0, 0.4), max = (3, 0.7), cells = (12, 2), element = quad8)  material = m  plane = stress }
            couple wall to beam
            fix wall.xmin { displacement = (0, 0) }
            load beam.xmax { traction = (y - 0.55, 0) }
            solve static
            report tip = at(uy, (3, 0.55))
            """);
    assertEquals(-9.0 / 2e3, model.solve().value("tip"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "mortar,lower.ymax",
    "nitsche,lower.ymax",
    "nitsche,upper.ymin",
    "stabilized,upper.ymin"
  })
  void aLoadOnATiedFaceGivesNoFalseFlux(String method, String face) {
    String rest =
        "couple upper to lower by %s\nfix lower.ymin { temperature = 0 }\nload %s { flux = 2 }\n"
            .formatted(method, face);
    assertEquals(
        0,
        pair(0, rest + "report error = max(abs(temperature - min(y, 1)))").solve().value("error"),
        1e-9);
  }

  @Test
  void facesThatDriftApartAreWarnedOfThoughNotNamed() {
    String turned =
        part("upper", "0, 1", "1, 2", "7, 7", "quad4")
            .replace("box(", "rotate(box(")
            .replace("quad4)", "quad4), angle = 1 [deg], about = (0, 1))");
    Model.of(
            HEAT
                + part("lower", "0, 0", "1, 1", "4, 4", "quad4")
                + turned
                + "couple all\nfix lower.ymin { temperature = 0 }")
        .solve()
        .assertWarning("drift apart");
  }

  @Test
  void facesAreNotTiedTwice() {
    pair(0, "couple upper to lower\ncouple lower to upper\nfix lower.ymin { temperature = 0 }")
        .assertError(6, "already tied");
  }

  @Test
  void aPatchMayLieOnATiedPartButNotOnTheTie() {
    String rest =
        "couple upper to lower\ncouple patch to lower\nfix lower.ymin { temperature = 0 }\nload upper.ymax { flux = 2 }\n";
    Run run =
        pair(
                0,
                rest
                    + part("patch", "0.1, 0", "0.9, 0.7", "9, 9", "tri6")
                    + "report error = max(abs(temperature - y))")
            .solve();
    assertEquals(0, run.value("error"), 1e-8);
    pair(0, rest + part("patch", "0.1, 0.2", "0.9, 1", "9, 9", "tri6"))
        .assertError(5, "reaches the tied face");
  }

  @Test
  void aTubeOfTwoRingsGivesLamesSolutionAboutItsAxis() {
    Run run =
        Model.of(
                """
                material m : elastic { young = 1000  poisson = 0.3 }
                part low : elasticity { mesh = box(min = (1, 0), max = (2, 1), cells = (9, 2), element = quad8)  material = m  plane = axisymmetric }
                part high : elasticity { mesh = box(min = (1, 1), max = (2, 2), cells = (14, 3), element = tri6)  material = m  plane = axisymmetric }
                couple high to low
                fix low.ymin { uy = 0 }
                load low.xmin { pressure = 3 }
                load high.xmin { pressure = 3 }
                solve static
                report error = max(abs(ux - (0.7 * x + 1.3 * 4 / x) / 1000)) / max(ux)
                """)
            .solve();
    assertEquals(0, run.value("error"), 1e-3);
  }

  @Test
  void jointsAreCheckedWithoutSupportsAndMethodsAreCompared() {
    String parts =
        HEAT
            + part("lower", "0, 0", "1, 1", "4, 4", "quad4")
            + part("upper", "0, 1", "1, 2", "7, 5", "tri3");
    var language = new Language(Model.CONTRIBUTIONS);
    Request request = Request.of(Model.ROOT.resolve("inline.ovl"));
    Inspection inspection =
        language.checkJoints(
            request.withText(parts + "couple upper to lower by node_to_surface"),
            Work.onAllCores());
    assertEquals(Outcome.Status.OK, inspection.status());
    assertTrue(inspection.joints().get(0).figures().get("patch_test") > 0.01);
    String loaded =
        "couple all\nfix lower.ymin { temperature = 0 }\nload upper.ymax { flux = 2 }\nreport top = mean(temperature, upper.ymax)";
    List<Comparison.Row> rows =
        language.compare(request.withText(parts + loaded), Work.onAllCores()).rows();
    assertEquals("mortar", rows.get(0).method());
    assertEquals(0, rows.get(0).patchTest(), 1e-10);
    assertTrue(
        rows.stream()
            .anyMatch(row -> row.method().equals("node_to_surface") && row.patchTest() > 0.01));
    assertFalse(rows.stream().anyMatch(row -> row.method().equals("arlequin")));
    rows.forEach(row -> assertEquals(2, row.reports().get(0).values().get(0), 0.02, row.method()));
  }
}
