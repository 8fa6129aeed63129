package org.overlace.tests.scales;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

class HandbookTest {
  private static final String HOLE =
      "enrich detail with hole { level_set = norm((x, y, z)) - 0.3 }\n";

  private static String box(int dimension, double half, int cells, String element) {
    return "translate(%s, %s)"
        .formatted(
            Composites.cube(dimension, 2 * half, cells, element),
            "(" + String.join(", ", Collections.nCopies(dimension, "-" + half)) + ")");
  }

  /** The enrichment is on line 6. */
  private static Model model(
      String physics, String plane, String coarse, String fine, String inside, String keys) {
    return Model.of(
        (physics.equals("heat") ? Composites.CONDUCTORS : Composites.PHASES)
            + "part body : %s { mesh = %s  material = soft  %s }\n"
                .formatted(physics, coarse, plane)
            + "part detail : %s { mesh = %s  material = soft  %s }\n"
                .formatted(physics, fine, plane)
            + inside
            + "enrich body with handbook { local = detail  "
            + keys
            + " }\nsolve static");
  }

  /** The hole lies within one cell, and doubles the flux at its side. */
  @ParameterizedTest
  @CsvSource({"quad4, flux, 1", "tri3, dirichlet, 2", "quad8, flux, 3"})
  void anInsulatedHoleHasItsClosedForm(String element, String boundary, int degree) {
    Run run =
        model(
                "heat",
                "",
                box(2, 3.5, 7, element),
                box(2, 2.5, 70, "quad8"),
                HOLE,
                "boundary = %s  degree = %s".formatted(boundary, degree))
            .plus(
                """
                param exact = x * (1 + 0.09 / (x^2 + y^2))
                fix body.boundary { temperature = exact }
                report error = l2(temperature - exact) / l2(exact - x)
                report peak = max(-flux.x)
                report near = at(-flux.x, (0, 0.4))
                report area = integral(1)
                """)
            .solve()
            .assertNoWarning();
    assertEquals(0, run.value("error"), 0.03);
    Composites.assertNear(2, run.value("peak"), 0.02);
    Composites.assertNear(1 + 0.09 / 0.16, run.value("near"), 0.01);
    Composites.assertNear(49 - 0.09 * Math.PI, run.value("area"), 1e-5);
  }

  /** In a sphere that conducts four times better, the gradient is half of that far away. */
  @Test
  @Tag("long")
  void aSphereHasMaxwellsUniformFlux() {
    String sphere =
        "enrich detail with inclusion { material = fair  level_set = norm((x, y, z)) - 0.45 }\n";
    Run run =
        model("heat", "", box(3, 2.5, 5, "hex8"), box(3, 1.5, 18, "hex8"), sphere, "degree = 1")
            .plus(
                """
                fix body.boundary { temperature = x * (1 - 0.5 * 0.45^3 / norm((x, y, z))^3) }
                material fair : thermal { conductivity = 4 }
                report inside = at(-flux.x, (0.05, 0.1, 0.02))
                """)
            .solve();
    Composites.assertNear(2, run.value("inside"), 0.03);
  }

  /** Southwell and Gough's factor at the equator is (27 − 15 ν) / (14 − 10 ν). */
  @Test
  @Tag("long")
  void aSphericalCavityHasSouthwellsStress() {
    String cavity = "enrich detail with hole { level_set = norm((x, y, z)) - 0.48 }\n";
    String octant =
        "box(min = (0, 0, 0), max = (%1$s, %1$s, %1$s), cells = (%2$s, %2$s, %2$s), element = hex20)";
    Run run =
        model("elasticity", "", octant.formatted(3, 6), box(3, 1, 8, "hex20"), cavity, "degree = 1")
            .plus(
                """
                fix body.xmin { ux = 0 }  fix body.ymin { uy = 0 }  fix body.zmin { uz = 0 }
                load body.zmax { traction = (0, 0, 1) }
                report equator = at(stress.zz, (0.345, 0.345, 0.001))
                """)
            .solve();
    double ratio = 0.48 / Math.hypot(0.345, 0.345);
    Composites.assertNear(
        1 + 3.0 / 12 * Math.pow(ratio, 3) + 9.0 / 12 * Math.pow(ratio, 5),
        run.value("equator"),
        0.06);
  }

  private static final String BENT =
      """
      fix body.xmin { ux = 0 }  fix body.xmin where y == -4 { uy = 0 }
      load body.xmax { traction = (1 + y / 4, 0) }
      report energy = energy()
      report stresses = (at(stress.xx, (-1.3, 1.52)), at(stress.xx, (0.9, -0.28)), at(stress.xx, (-0.85, 1.15)))
      """;

  @Test
  @Tag("long")
  void copiesOfAHoleAndAnInclusionActAsInAResolvedMesh() {
    String features =
        """
        enrich %1$s with hole { level_set = norm((x - %2$s, y - %3$s)) - 0.3 }
        enrich %1$s with inclusion { material = stiff  level_set = norm((x - %2$s - 0.47, y - %3$s)) - 0.13 }
        """;
    String body =
        "part body : elasticity { mesh = %s  material = soft  plane = strain }\n"
            .formatted(box(2, 4, 128, "quad8"));
    Run reference =
        Model.of(
                Composites.PHASES
                    + body
                    + features.formatted("body", "(-1.3)", 1.2)
                    + features.formatted("body", 0.9, "(-0.6)")
                    + "solve static\n"
                    + BENT)
            .solve();
    Run run =
        model(
                "elasticity",
                "plane = strain",
                box(2, 4, 12, "quad8"),
                box(2, 2, 64, "quad8"),
                features.formatted("detail", 0, 0),
                "centers = ((-1.3, 1.2), (0.9, -0.6))")
            .plus(BENT)
            .solve();
    double solid = 32 * (1 + 1.0 / 3) * 0.96 / 2;
    Composites.assertNear(reference.value("energy") - solid, run.value("energy") - solid, 0.01);
    assertArrayEquals(reference.values("stresses"), run.values("stresses"), 0.1);
  }

  @Test
  void aMeshedRingGivesKirschsPeak() {
    Run run =
        model(
                "elasticity",
                "plane = stress",
                box(2, 100, 21, "quad8"),
                "file(\"meshes/ring.msh\")",
                "\n",
                "")
            .plus(
                "fix body.xmin { ux = 0 }  fix body.ymin { uy = 0 }  load body.xmax { traction = (100, 0) }")
            .report("peak", "max(stress.xx)")
            .solve();
    Composites.assertNear(300.95, run.value("peak"), 0.02);
  }

  private static Model plain(String inside, String keys) {
    return model("heat", "", box(2, 3.5, 7, "quad4"), box(2, 1.6, 16, "quad4"), inside, keys)
        .plus("fix body.xmin { temperature = 0 }");
  }

  @Test
  void badInputIsRefused() {
    plain(HOLE, "centers = ((0.5, 0),)").assertError(6, "must cover", "Enlarge");
    plain(HOLE, "centers = ((0, 0), (0.05, 0))").assertError(6, "Two copies");
    plain(HOLE, "centers = ((20, 0),)").assertError(6, "no void or inclusion");
    plain("\n", "").assertError(6, "no void or inclusion");
    plain(HOLE, "centers = ((0, 0, 0),)").assertError(6, "2 coordinates");
    plain(HOLE, "centers = ((x, 0),)").assertError(6, "same everywhere");
    plain(HOLE, "").plus("report void = at(temperature, (0.1, 0))").assertError(9, "in a hole");
    plain(HOLE, "degree = 9").assertError(6, "'degree'");
    plain(HOLE, "").plus("assign stiff to body").assertError(6, "material");
  }
}
