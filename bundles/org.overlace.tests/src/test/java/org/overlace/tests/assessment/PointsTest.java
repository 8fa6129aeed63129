package org.overlace.tests.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;

/** Remote forces, moments and supports, against statics and beam theory. */
class PointsTest {
  /** EA = 2000 and EI = 2000 / 3 about z. Without lateral strain, plane faces stay plane. */
  private static final String BEAM =
      """
      param method = distributing
      material m : elastic { young = 1000  poisson = 0 }
      part a : elasticity { mesh = box(min = (0, -1, -0.5), max = (10, 1, 0.5), cells = (6, 2, 2), element = hex20)  material = m }
      part pin : point { at = (13, 0, 0) }
      couple a.xmax to pin by method
      solve static
      """;

  private static final String CLAMP = "fix a.xmin { displacement = (0, 0, 0) }\n";

  @ParameterizedTest
  @ValueSource(strings = {"distributing", "rigid"})
  void aPointMovesWithTheEndOfABeam(String method) {
    Model.of(BEAM + CLAMP)
        .plus(
            """
            load pin { force = (20, 0, 0)  moment = (0, 0, 2) }
            expect pin.ux = 0.1 within 1e-9
            expect pin.rz = 0.03 within 1e-9
            expect pin.uy = 0.15 + 3 * 0.03 within 1e-9
            expect min(stress.xx) = 10 - 3 within 1e-7
            """)
        .set("method", method)
        .verify();
  }

  @ParameterizedTest
  @CsvSource({"distributing, direct", "rigid, direct", "distributing, amg", "rigid, amg"})
  void aHeldPointBalancesAnyLoad(String method, String solver) {
    Model.of(BEAM.replace("solve static", "solve static { solver = " + solver + " }"))
        .plus(
            """
            part far : point { at = (-2, 1, 3) }
            couple a.xmin to far by method
            fix pin { displacement = (0, 0.1, 0)  rotation = (0, 0, 0) }
            load far { force = (1, 2, 3)  moment = (4, 5, 6) }
            expect norm(reaction(pin) + (1, 2, 3)) < 1e-5
            expect norm(reaction(pin, about = (-2, 1, 3)).moment + (4, 5, 6)) < 1e-4
            expect pin.uy = 0.1 within 1e-9
            """)
        .set("method", method)
        .verify();
  }

  @ParameterizedTest
  @ValueSource(strings = {"distributing", "rigid"})
  void aTurnedPointBendsATiedStrip(String method) {
    Model.of(
            """
            param method = distributing
            material m : elastic { young = 1000  poisson = 0 }
            part a : elasticity { mesh = box(min = (0, -1), max = (10, 0), cells = (5, 1), element = quad8)  material = m  plane = stress }
            part b : elasticity { mesh = box(min = (0, 0), max = (10, 1), cells = (7, 2), element = quad8)  material = m  plane = stress }
            couple b.ymin to a.ymax
            part pin : point { at = (12, 0) }
            couple a.xmax to pin by method
            couple b.xmax to pin by method
            fix a.xmin { displacement = (0, 0) }
            fix b.xmin { displacement = (0, 0) }
            fix pin { rz = 0.03 }
            solve static
            expect reaction(pin, about = (0, 0)).moment.z = 2 within 1e-7
            expect max(stress.xx) = 3 within 1e-7
            """)
        .set("method", method)
        .verify();
  }

  @ParameterizedTest
  @ValueSource(strings = {"distributing", "rigid"})
  void aPatchOnTheCoupledFaceTakesItsShare(String method) {
    Model.of(
            """
            param method = rigid
            material m : elastic { young = 1000  poisson = 0 }
            part a : elasticity { mesh = box(min = (0, -1), max = (10, 1), cells = (20, 6), element = quad8)  material = m  plane = stress }
            part p : elasticity { mesh = box(min = (7.2, -0.7), max = (10, 0.6), cells = (17, 9), element = quad8)  material = m  plane = stress }
            couple p.boundary where x == 7.2 or y == -0.7 or y == 0.6 to a { width = 0.34 }
            part pin : point { at = (12, 0) }
            couple a.xmax to pin by method
            fix a.xmin { displacement = (0, 0) }
            fix pin { rz = 0.03 }
            load pin { force = (20, 0) }
            solve static
            expect reaction(pin, about = (0, 0)).moment.z = 2 within 0.01 %
            expect max(stress.xx) = 13 within 0.01 %
            expect pin.ux = 0.1 within 0.01 %
            """)
        .set("method", method)
        .solve();
  }

  @Test
  void onlyARigidFaceCannotContract() {
    Model pulled =
        Model.of(BEAM.replace("poisson = 0", "poisson = 0.3") + CLAMP)
            .plus("load pin { force = (20, 0, 0) }\nreport edge = at(uy, (10, 1, 0))");
    assertEquals(-0.003, pulled.solve().value("edge"), 1e-5);
    assertEquals(0, pulled.set("method", "rigid").solve().value("edge"), 1e-10);
  }

  @Test
  void aHingeLeavesItsTurnFree() {
    Model.of(BEAM + "fix pin { displacement = (0, 0, 0)  rx = 0  ry = 0 }")
        .assertError(3, "turn about z");
  }

  @Test
  void aPointCannotMoveAClampedFace() {
    Model.of(BEAM + "fix a.xmax { displacement = (0, 0, 0) }\nfix pin { ux = 1 }")
        .assertError(8, "disagree");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          part q : point { at = (1, 2, 3) }            | Nothing is coupled
          couple a.ymax to pin                         | by distributing
          couple a.ymax to pin by rigid                | one method
          couple pin to a.ymax                         | comes second
          load pin { moment = 3 }                      | three components
          load pin { pressure = 3 }                    | no key 'pressure'
          fix pin { ux = 0  displacement = (0, 0, 0) } | held twice
          report r = reaction(pin)                     | No support holds
          report r = max(mises, pin)                   | pin
          """)
  void mistakesAreRefused(String statement, String words) {
    Model.of(BEAM + CLAMP + statement).assertError(8, words);
  }
}
