package org.overlace.tests.overlay;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** A patch takes over the loads and supports of what it covers. */
class InheritanceTest {
  private static final String ON_TOP = Plates.rectangle("patch", 23, 48, 81, 100);
  private static final String COUPLE = "couple patch to plate";
  private static final String CLAMP = "fix plate.ymin { displacement = (0, 0) }";
  private static final String SOLVE = "solve static  report held = reaction(plate.ymin).y";

  private static double held(String... loads) {
    return Plates.square(ON_TOP, COUPLE, CLAMP, String.join("\n", loads), SOLVE)
        .solve()
        .value("held");
  }

  @Test
  void aLoadThatEndsUnderThePatchKeepsItsTotal() {
    assertEquals(2 * 50, held("load plate.ymax where x <= 50 { pressure = 2 }"), 1e-7);
    assertEquals(77, held("load plate.ymax where x >= 50 { force = (0, -77) }"), 1e-7);
    assertEquals(
        0.1 * 50 * 30, held("load plate where x <= 50 and y >= 70 { body = (0, -0.1) }"), 1e-7);
  }

  @Test
  void aLoadOnAPointOrAnInnerLineReachesThePatch() {
    assertEquals(5, held("load plate where x == 50 and y == 80 { force = (0, -5) }"), 1e-7);
    assertEquals(300, held("load plate where y == 80 { traction = (0, -3) }"), 1e-7);
  }

  @Test
  void aVoidHasNoWeight() {
    Run run =
        Plates.square(
                Plates.ring("patch", 50, 50), COUPLE, CLAMP, "load plate { body = (0, -1) }", SOLVE)
            .solve();
    assertEquals(1e4 - 25 * Math.PI, run.value("held"), 0.02);
  }

  @Test
  void aLoadOrASupportWhollyInAVoidIsAnError() {
    String ring = Plates.ring("patch", 50, 50);
    String centre = "plate where x == 50 and y == 50";
    Plates.square(ring, COUPLE, CLAMP, "load " + centre + " { force = (0, 1) }", SOLVE)
        .assertError(10, "in a void");
    Plates.square(ring, COUPLE, CLAMP, "fix " + centre + " { ux = 0 }", SOLVE)
        .assertError(10, "in a void");
  }

  @Test
  void anOwnLoadOfTheSameKindMustSayWhetherItReplaces() {
    String base = "load plate.ymax { pressure = 2 }";
    String own = "load patch.ymax { pressure = 5 %s }";
    assertEquals(2 * 42 + 5 * 58, held(base, own.formatted("replace = true")), 1e-7);
    assertEquals(2 * 100 + 5 * 58, held(base, own.formatted("replace = false")), 1e-7);
    Plates.square(ON_TOP, COUPLE, CLAMP, base, own.formatted(""), SOLVE)
        .assertError(11, "replace = true", "line 10");
  }

  @Test
  void whatSticksOutInheritsNothing() {
    String rib = Plates.rectangle("patch", 42, 62, 58, 130);
    assertEquals(
        1e4,
        Plates.square(rib, COUPLE, CLAMP, "load plate { body = (0, -1) }", SOLVE)
            .solve()
            .value("held"),
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 50})
  void aPointSupportUnderThePatchHoldsTheStructureThere(int x) {
    Run run =
        Plates.square(
                ON_TOP,
                COUPLE,
                "fix plate.xmin { ux = 0 }",
                "fix plate where x == %s and y == 80 { uy = 0.25 }".formatted(x),
                "load plate.ymin { force = (0, -3) }",
                "solve static",
                "report there = at(uy, (%s, 80))".formatted(x),
                "report held = reaction(plate where x == %s and y == 80).y".formatted(x))
            .solve();
    assertEquals(0.25, run.value("there"), 1e-10);
    assertEquals(3, run.value("held"), 1e-6);
  }

  @Test
  void anOwnSupportMayAgreeWithAnInheritedOneButNotDisagree() {
    String base = "fix plate.ymax { displacement = (0, 0.001 * x) }";
    Run run =
        Plates.square(ON_TOP, COUPLE, base, "fix patch.ymax { uy = 0.001 * x }", "solve static")
            .report("there", "at(uy, (51.3, 100))")
            .solve();
    assertEquals(0.0513, run.value("there"), 1e-12);
    Plates.square(ON_TOP, COUPLE, base, "fix patch.ymax { uy = 0 }", "solve static")
        .assertError(10, "disagree", "line 9");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1e-5, 1e-3, -1e-5, -0.012})
  void aPatchThatMissesTheBoundaryByAHairKeepsItsLoadsAndSupports(double hair) {
    String patch = Plates.rectangle("patch", hair, 23, 100 - hair, 71);
    Run run =
        Plates.square(patch, COUPLE, Plates.UNIFORM)
            .report("held", "reaction(plate.xmin).x")
            .solve();
    assertEquals(-1e4, run.value("held"), 1e-5);
    assertEquals(0, run.value("error"), 1e-7 + Math.abs(hair));
  }

  @Test
  void aCurvedFaceCountsOnceWhereTheGlueBoundaryCrossesItAslant() {
    Run run =
        Model.of(
                """
                material m : thermal { conductivity = 1 }
                part base : heat { mesh = file("meshes/tube.msh", group = "jacket")  material = m }
                part patch : heat { mesh = box(min = (11.3, 11.1), max = (21, 21), cells = (9, 9), element = quad4)  material = m }
                part liner : heat { mesh = file("meshes/tube.msh", group = "liner")  material = m }
                couple patch to base
                fix base.boundary where x == 0 { temperature = 0 }
                fix liner.bore { temperature = 0 }
                solve static
                report length = integral(1, base.boundary where x^2 + y^2 == 400)
                """)
            .solve();
    assertEquals(10 * Math.PI, run.value("length"), 0.01);
  }

  @Test
  void aSupportThatAPatchOverhangsIsRefused() {
    Plates.square(Plates.rectangle("patch", -1, 23, 60, 71), COUPLE, Plates.UNIFORM)
        .assertError(9, "inside of a patch");
  }

  @Test
  void anOwnSupportHoldsTheBaseUnderTheGlueZoneOrIsWarnedOf() {
    String rest =
        "fix patch.ymax { displacement = (0, 0) }  load plate.ymin { pressure = 1 }  solve static";
    Run run =
        Plates.square(Plates.rectangle("patch", 20, 48, 80, 100), COUPLE, rest)
            .report("moved", "max(norm(displacement), patch.ymax)")
            .solve();
    assertEquals(0, run.assertNoWarning().value("moved"), 1e-3 * 100 / 2e5);
    Plates.square(ON_TOP, COUPLE, rest).solve().assertWarning("not held exactly");
  }

  @Test
  void convectionAndASourceAreInherited() {
    Run run =
        Model.of(
                """
                material m : thermal { conductivity = 2 }
                part wall : heat { mesh = box(min = (0, 0), max = (1, 1), cells = (5, 6), element = quad8)  material = m }
                part patch : heat { mesh = box(min = (0.43, 0.2), max = (1, 0.85), cells = (7, 8), element = tri6)  material = m }
                couple patch to wall
                load wall { source = 8 }
                load wall.xmax { convection = 4  ambient = 10 }
                solve static
                report error = max(abs(temperature - (14 - 2 * x^2)))
                """)
            .solve();
    assertEquals(0, run.value("error"), 1e-6);
    assertEquals(-8, run.result().balance().loads().get(1).total().get(0), 1e-8);
  }
}
