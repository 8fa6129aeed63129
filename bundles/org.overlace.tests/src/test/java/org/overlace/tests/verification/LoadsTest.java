package org.overlace.tests.verification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.core.result.Balance;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

class LoadsTest {
  /** Four lines. With no lateral contraction, the block is a bar of length 2 and stiffness 10. */
  private static final String BAR =
      """
      material plain : elastic, thermal { young = 10  poisson = 0  conductivity = 10 }
      param grid = box(min = (0, 0, 0), max = (2, 1, 1), cells = (2, 2, 1), element = hex20)
      part bar : %s { mesh = grid  material = plain }
      solve static
      """;

  private static final Model SOLID =
      Model.of(BAR.formatted("elasticity")).plus("fix bar.xmin { displacement = (0, 0, 0) }");
  private static final Model CONDUCTOR = Model.of(BAR.formatted("heat"));

  /**
   * By reciprocity, the mean response of the end and that of the volume give the first and second
   * moments of the load along x. Quadratic elements have both exactly.
   */
  @ParameterizedTest
  @CsvSource({
    "bar, 1, 4 / 3",
    "bar where x >= 1, 1.5, 7 / 3",
    "bar.xmax, 2, 4",
    "bar.ymax, 1, 4 / 3",
    "bar where x == 1, 1, 1",
    "bar where y == 1 and z == 1, 1, 4 / 3",
    "bar.ymax where z == 0 and x >= 1, 1.5, 7 / 3",
    "bar where x == 2 and y == 1 and z == 1, 2, 4",
    "bar where y == 1 and z == 1 and (x == 1 or x == 2), 1.5, 2.5"
  })
  void aTotalIsSpreadEvenlyOverCellsFacesEdgesOrNodes(String region, String first, String second) {
    String expectations =
        """
        expect mean(%1$s, bar.xmax) = %2$s
        expect mean(%1$s) = %2$s - %3$s / 4
        """;
    SOLID
        .plus("load " + region + " { force = (10, 0, 0) }  expect reaction(bar.xmin).x = -10")
        .plus(expectations.formatted("ux", first, second))
        .verify();
    CONDUCTOR
        .plus("fix bar.xmin { temperature = 0 }")
        .plus("load " + region + " { power = 10 }  expect reaction(bar.xmin) = -10")
        .plus(expectations.formatted("temperature", first, second))
        .verify();
  }

  @Test
  void aBarHangsUnderItsWeightAndEveryReportSaysSo() {
    Run run =
        SOLID
            .plus(
                """
        load bar { body = (30, 0, 0) }
        expect at(ux, (0.5, 0.3, 0.7)) = 3 * (2 * 0.5 - 0.5^2 / 2)
        expect max(ux) = 6
        expect min(stress.xx, bar where x <= 1) = 30
        expect integral(stress.xx) = 60
        expect integral(ux, bar.ymax) = 8
        expect mean(strain.xx, bar where x >= 1) = 1.5
        expect l2(mises) = sqrt(2400)
        expect energy() = 120
        expect reaction(bar.xmin).x = -60
        """)
            .verify();
    Balance balance = run.result().balance();
    assertEquals(60, balance.applied().get(0), 1e-10);
    assertEquals(-60, balance.reaction().get(0), 1e-9);
    assertEquals(0, balance.imbalance(), 1e-10);
  }

  @Test
  void aLinearTractionBendsABarIntoAnArc() {
    SOLID
        .plus(
            """
        load bar.xmax { traction = (10 * (y - 0.5), 0, 0) }
        expect max(norm(displacement - (x * (y - 0.5), -x^2 / 2, 0))) < 1e-10
        expect energy() = 10 / 12
        """)
        .verify();
  }

  @Test
  void loadsAddUpAndOneOnASupportGoesIntoItsReaction() {
    SOLID
        .plus(
            """
        load bar.xmax { traction = (7, 0, 0)  pressure = 2 }
        load bar.xmax { force = (5, 0, 0) }
        load bar.xmin { force = (0, 3, 0) }
        expect max(ux) = 2
        expect norm(reaction(bar.xmin) - (-10, -3, 0)) < 1e-9
        """)
        .verify();
  }

  @Test
  void aTensorIsReportedInTheOrderOfTheManual() {
    Run run =
        Model.of(BAR.formatted("elasticity"))
            .plus(
                """
        fix bar.boundary { displacement = (x + 8 * y, 2 * y + 10 * z, 3 * z + 12 * x) }
        report tensor = at(strain, (1, 0.2, 0.3))
        expect mean(mises) = 10 * sqrt(3 + 3 * (16 + 25 + 36))
        """)
            .verify();
    assertArrayEquals(new double[] {1, 2, 3, 4, 5, 6}, run.values("tensor"), 1e-10);
  }

  @Test
  void aSourceAndAFluxLeaveThroughTheFixedEnd() {
    CONDUCTOR
        .plus(
            """
        fix bar.xmin { temperature = 300 }
        load bar { source = 20 }
        load bar.xmax { flux = 10 }
        expect max(abs(temperature - (300 + 5 * x - x^2))) < 1e-8
        expect at(flux.x, (0, 0.5, 0.5)) = -50 within 1e-8
        expect reaction(bar.xmin) = -50 within 1e-8
        """)
        .verify();
  }

  @Test
  void aWallAndItsFilmResistInSeries() {
    Run run =
        CONDUCTOR
            .plus(
                """
        fix bar.xmin { temperature = 100 }
        load bar.xmax { convection = 20  ambient = 25 }
        expect reaction(bar.xmin) = 75 / (2 / 10 + 1 / 20)
        expect mean(temperature, bar.xmax) = 40
        """)
            .verify();
    assertEquals(-300, run.result().balance().applied().get(0), 1e-8);
  }

  @Test
  void supportsThatAgreeCountOnce() {
    SOLID
        .plus(
            """
        fix bar.xmax { ux = 0.3 }
        fix bar.ymax { ux = (0.1 + 0.05) * x }
        fix bar.xmin { uy = sin(pi * x) }
        fix bar.xmax { uy = 0 }
        fix bar.ymin { uy = 0.3 * sin(pi * x / 2) * (x - 1) * (x - 0.5) * (x - 1.5) }
        expect reaction(bar.xmax).x = 1.5
        """)
        .verify();
  }

  @Test
  void supportsThatDisagreeNameEachOther() {
    SOLID
        .plus("fix bar.ymin { uy = 0.001 }")
        .assertError(6, "disagree", "bar.xmin", "line 5", "0.001");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      load bar where x == 2 and y == 1 { pressure = 1 } | has none
      load bar.xmax { body = (1, 0, 0) } | has none
      load bar.xmax { } | no value
      fix bar.xmax { } | no value
      fix bar.xmax { ux = 0  displacement = (0, 0, 0) } | already gives
      load bar { body = (sqrt(x - 1), 0, 0) } | finite
      report held = reaction(bar.xmax) | No support holds
      report far = at(ux, (3, 0, 0)) | (3, 0, 0)
      """)
  void whatCannotBeAppliedOrReportedIsRefusedAtItsLine(String statement, String words) {
    SOLID.plus(statement).assertError(6, words);
  }

  @Test
  void convectionNeedsAnAmbientTemperature() {
    CONDUCTOR.plus("load bar.xmax { convection = 1 }").assertError(5, "ambient");
  }
}
