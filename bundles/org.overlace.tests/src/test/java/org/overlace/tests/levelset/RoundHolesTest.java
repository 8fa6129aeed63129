package org.overlace.tests.levelset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.StringJoiner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** With the known fields at every node, a few cells give a round hole's closed form. */
class RoundHolesTest {
  private static final String KIRSCH =
      """
      param a = 0.3  param nu = 0.3  param p = 0  param n = 4  param kappa = (3 - nu) / (1 + nu)
      param r = sqrt(x^2 + y^2)  param s = a / r  param c = x / r  param h = y / r
      param u = a / 8 * ((kappa + 1) * c / s + 2 * s * ((1 + kappa) * c + 4 * c^3 - 3 * c) - 2 * s^3 * (4 * c^3 - 3 * c)) + p * a * s * c / 2
      param v = a / 8 * ((kappa - 3) * h / s + 2 * s * ((1 - kappa) * h + 3 * h - 4 * h^3) - 2 * s^3 * (3 * h - 4 * h^3)) + p * a * s * h / 2
      material unit : elastic { young = 2 * (1 + nu)  poisson = nu }
      part plate : elasticity { mesh = box(min = (-1, -1), max = (1, 1), cells = (n, n), element = quad4)  material = unit  plane = stress }
      fix plate.boundary { ux = u  uy = v }
      solve static
      report hoop = at(stress.xx, (0, a))
      """;

  /** The case that goes with Babuška, Banerjee and Osborn's Eqs. 5.5 and 5.7. */
  @ParameterizedTest
  @ValueSource(strings = {"free", "all"})
  void anInsulatedHoleIsExactOnFourByFourCells(String form) {
    Run run =
        Blocks.box("quad4", -1)
            .set("a", 0.3)
            .plus(
                """
        enrich block with hole { circles = ((0, 0, a),)  functions = %s  reach = 2 }
        param gx = 1 + a^2 * (y^2 - x^2) / r^4  param gy = -2 * a^2 * x * y / r^4
        load block.xmax { flux = gx }  load block.xmin { flux = -gx }
        load block.ymax { flux = gy }  load block.ymin { flux = -gy }
        fix block where x == 0 and y == 1 { temperature = 0 }
        report error = sqrt(integral((flux.x + gx)^2 + (flux.y + gy)^2) / integral(gx^2 + gy^2))
        """
                    .formatted(form))
            .solve()
            .assertNoWarning();
    assertEquals(0, run.value("error"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"free, 0, 0.3", "all, 0, 0.3", "free, 0.7, 0.3", "free, 0, 0.02"})
  void kirschsPlateHasThreeTimesItsStressAtTheWall(String form, double pressure, double radius) {
    Run run =
        Model.of(KIRSCH)
            .set("p", pressure)
            .set("a", radius)
            .plus(
                "enrich plate with hole { circles = ((0, 0, a),)  functions = %s  reach = 2  %s }"
                    .formatted(form, pressure == 0 ? "" : "pressure = p"))
            .solve()
            .assertNoWarning();
    assertEquals(3 + pressure, run.value("hoop"), 1e-5);
  }

  @Test
  void theLogarithmCarriesWhatASourceLacksInTheHole() {
    String model =
        """
        enrich block with hole { circles = ((0, 0, a),)  functions = free  reach = 2  logarithm = %s }
        param exact = a^2 / 2 * log(r) - r^2 / 4
        load block { source = 1 }
        fix block.boundary { temperature = exact }
        report error = l2(temperature - exact)
        """;
    Model block = Blocks.box("quad9", -1).set("a", 0.2);
    double with = block.plus(model.formatted(true)).solve().value("error");
    double without = block.plus(model.formatted(false)).solve().value("error");
    assertTrue(with < 1e-6 && without > 20 * with, with + " against " + without);
  }

  @Test
  void anInsulatedSphereIsExactOnTwoCellsASide() {
    Run run =
        Blocks.aroundBall("hex8", "hole { spheres = ((0, 0, 0, a),)  functions = free  reach = 2 }")
            .set("k", 0)
            .set("n", 2)
            .solve();
    assertEquals(0, run.value("error"), 1e-4);
  }

  /** Southwell and Goodier's factor, for a cavity a tenth as wide as its block. */
  @Test
  @Tag("long")
  void aCavityRaisesTheStressAsInAnEndlessSolid() {
    Run run =
        Model.of(
                """
        material unit : elastic { young = 1  poisson = 0.3 }
        part block : elasticity { mesh = box(min = (0, 0, 0), max = (1, 1, 1), cells = (3, 3, 3), element = hex8)  material = unit }
        enrich block with hole { spheres = ((0, 0, 0, 0.1),)  functions = free  reach = 2 }
        fix block.xmin { ux = 0 }  fix block.ymin { uy = 0 }  fix block.zmin { uz = 0 }
        load block.xmax { traction = (1, 0, 0) }
        solve static
        report peak = at(stress.xx, (0, 0.06, 0.08))
        """)
            .solve();
    assertEquals((27 - 15 * 0.3) / (2 * (7 - 5 * 0.3)), run.value("peak"), 0.02);
  }

  /** Rayleigh's conductivity of a square array, whose further terms are under 10⁻⁵ here. */
  @Test
  @Tag("long")
  void holesThatShareCellsConductAsAnArray() {
    var rows = new StringJoiner(", ", "(", ")");
    for (int hole = 0; hole < 16; hole++) {
      rows.add(
          "(%s, %s, 0.06)".formatted((hole % 4 + 0.5) / 4, (Math.floorDiv(hole, 4) + 0.5) / 4));
    }
    Run run =
        Blocks.box("quad4", 0)
            .set("n", 7)
            .plus(
                """
        enrich block with hole { circles = %s  functions = free  order = 3  reach = 0.25 }
        fix block.xmin { temperature = 0 }
        fix block.xmax { temperature = 1 }
        report conductivity = reaction(block.xmax)
        """
                    .formatted(rows))
            .solve()
            .assertNoWarning();
    double f = 16 * Math.PI * 0.06 * 0.06;
    assertEquals(1 - 2 * f / (1 + f - 0.305827 * Math.pow(f, 4)), run.value("conductivity"), 1e-3);
  }
}
