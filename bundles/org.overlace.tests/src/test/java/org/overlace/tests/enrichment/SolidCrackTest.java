package org.overlace.tests.enrichment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/**
 * Cracks in solids, against Williams's field and the closed forms of Sneddon, Irwin, and Kassir and
 * Sih.
 */
class SolidCrackTest {

  /**
   * A block so large that it stands for an infinite one, with a fine patch for a crack of radius 1.
   */
  private static Model embedded(String crack, String stress) {
    return Model.of(
        Cracked.MATERIAL
            + """
            part block : elasticity { mesh = box(min = (-7, -7, -7), max = (7, 7, 7), cells = (10, 10, 10), element = hex20)  material = m }
            part p : elasticity { mesh = box(min = (-3.3, -3.3, -2.9), max = (3.3, 3.3, 2.9), cells = (31, 31, 27), element = hex8)  material = m }
            enrich p with crack as c { center = (0, 0, 0)  normal = (0, 0, 1)  %s }
            couple p to block { width = 1.4 }
            fix block.boundary { displacement = %s }
            solve static
            """
                .formatted(crack, stress));
  }

  @ParameterizedTest
  @CsvSource({"hex8, 9", "tet4, 13"})
  void allThreeModesOfAnEdgeCrackAreRecovered(String element, int cells) {
    Run run =
        Model.of(
                Cracked.MATERIAL
                    + Cracked.WILLIAMS
                    + """
                    part p : elasticity { material = m
                      mesh = box(min = (-1, -1, 0), max = (1, 1, 1), cells = (%s, %1$s, 4), element = %s) }
                    enrich p with crack as c { center = (tx, ty, 0)  normal = (-sin(turn), cos(turn), 0)  direction = (cos(turn), sin(turn), 0) }
                    fix p.boundary { displacement = (u, v, w) }
                    solve static
                    report k = at((c.k1, c.k2, c.k3), (tx, ty, 0.5))
                    report j = c.j
                    """
                        .formatted(cells, element))
            .set("k2", 0.5)
            .set("k3", -0.7)
            .set("turn", 0.3)
            .solve();
    assertArrayEquals(new double[] {1, 0.5, -0.7}, run.values("k"), 0.03);
    double j = (1.25 * 0.91 + 0.49 * 1.3) / Cracked.YOUNG;
    assertEquals(j, run.value("j"), 0.04 * j);
  }

  @Test
  @Tag("long")
  void aDiscUnderTensionAndShearHasTheClosedFormsAlongItsFront() {
    Run run =
        embedded("radius = 1", "(2.6 * z - 0.3 * x, -0.3 * y, z) / 1000")
            .report("opening", "(c.k1_min, c.k1_max)")
            .report("sliding", "at(c.k2, (1, 0, 0))")
            .report("tearing", "abs(at(c.k3, (0, 1, 0)))")
            .solve();
    double opening = 2 / Math.sqrt(Math.PI);
    assertArrayEquals(new double[] {opening, opening}, run.values("opening"), 0.03 * opening);
    assertEquals(opening * 2 / 1.7, run.value("sliding"), 0.04 * opening * 2 / 1.7);
    assertEquals(opening * 1.4 / 1.7, run.value("tearing"), 0.04 * opening * 1.4 / 1.7);
    // Shear adds nothing to the opening, wherever the front crosses the cells.
    assertEquals(run.values("opening")[0], run.values("opening")[1], 0.01 * opening);
  }

  @Test
  @Tag("long")
  void anEllipseHasIrwinsFactorsAtTheEndsOfItsAxes() {
    Run run =
        embedded("radii = (1.25, 0.75)  direction = (1, 0, 0)", "(-0.3 * x, -0.3 * y, z) / 1000")
            .report("k", "(at(c.k1, (0, 0.75, 0)), at(c.k1, (1.25, 0, 0)))")
            .solve();
    // The complete elliptic integral of the second kind is 1.27635 for the modulus 0.8.
    double atMinor = Math.sqrt(Math.PI * 0.75) / 1.27635;
    assertArrayEquals(
        new double[] {atMinor, atMinor * Math.sqrt(0.6)}, run.values("k"), 0.04 * atMinor);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "path = ((0, 0), (1, 0)) | is given by 'center'",
        "center = (0, 0, 0)  normal = (0, 0, 1) | A disc has a 'radius'",
        "center = (0, 0, 0)  normal = (0, 0, 0)  radius = 1 | cannot be zero",
        "center = (0, 0, 0)  normal = (0, 0, 1)  direction = (1, 0, 1) | right angles",
        "center = (0.1, 0.1, 0.1)  normal = (0, 0, 1)  radius = 0.01 | less than 1.5 cells"
      })
  void aWrongCrackIsRefusedAtItsLine(String keys, String cause) {
    Model.of(
            Cracked.MATERIAL
                + """
                part p : elasticity { mesh = box(min = (-1, -1, -1), max = (1, 1, 1), cells = (4, 4, 4), element = hex8)  material = m }
                enrich p with crack { %s }
                fix p.zmin { displacement = (0, 0, 0) }
                solve static
                """
                    .formatted(keys))
        .assertError(3, cause);
  }
}
