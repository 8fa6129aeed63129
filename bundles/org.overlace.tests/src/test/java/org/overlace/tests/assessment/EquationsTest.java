package org.overlace.tests.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** Linear equations on the solution, against springs and statics. */
class EquationsTest {
  /** Two bars, each with the stiffness 100. */
  private static final String BARS =
      """
      material m : elastic { young = 1000  poisson = 0 }
      part a : elasticity { mesh = box(min = (0, 0), max = (10, 1), cells = (5, 2), element = quad8)  material = m  plane = stress }
      part b : elasticity { mesh = box(min = (0, 2), max = (10, 3), cells = (7, 3), element = tri3)  material = m  plane = stress }
      fix a.xmin { displacement = (0, 0) }
      fix b.xmin { displacement = (0, 0) }
      load a.xmax { force = (50, 0) }
      solve static
      """;

  /** With ub = 2 ua + 0.1, the energy is least at 500 ua = 50 − 20. */
  @ParameterizedTest
  @ValueSource(strings = {"direct", "amg"})
  void aLeverSharesALoad(String solver) {
    Run run =
        Model.of(BARS.replace("solve static", "solve static { solver = " + solver + " }"))
            .plus(
                """
                equation lever = mean(ux, b.xmax) / 2 == -(-mean(ux, a.xmax) - 50 [mm])
                expect at(ux, (10, 0)) = 0.06 within 1e-7
                expect reaction(b.xmin).x = -22 within 1e-5
                """)
            .verify();
    assertEquals(0, run.result().balance().imbalance(), 1e-7);
  }

  @Test
  void anEquationHoldsBetweenNodesAndUnderAPatch() {
    Model.of(BARS)
        .plus(
            """
            part p : elasticity { mesh = box(min = (2.1, 0.1), max = (7.7, 0.9), cells = (23, 8), element = quad4)  material = m  plane = stress }
            couple p to a { width = 0.2 }
            equation link = at(uy, (4.4, 0.47)) - at(ux, (9.3, 2.2)) * 3 == 0.01
            expect at(uy, (4.4, 0.47)) - 3 * at(ux, (9.3, 2.2)) = 0.01 within 1e-10
            """)
        .solve();
  }

  @Test
  void aMeanSetsTheLevelOfATemperature() {
    Model.of(
            """
            material m : thermal { conductivity = 2 }
            part a : heat { mesh = box(min = (0, 0), max = (4, 1), cells = (4, 2), element = quad4)  material = m }
            load a.xmin { flux = 6 }
            load a.xmax { flux = -6 }
            equation level = mean(temperature, a) == 20 [degC] + 5 [K]
            solve static
            expect max(temperature) = 298.15 + 6
            """)
        .verify();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          at(ux, (1, 0)) * at(ux, (2, 0)) == 1 | is linear
          at(ux, (1, 0))                       | is linear
          at(ux, (1, 0)) == x                  | is linear
          at(mises, (1, 0)) == 1               | ux or uy
          at(ux, (1, 0)) == 1 [N]              | must be a length
          at(ux, (1, 1.5)) == 1                | outside
          at(ux, (1, 0)) == at(ux, (1, 0))     | this one has 0
          at(ux, (1, 0)) / 0 == 1              | not finite
          mean(ux, a.xmin) == 1                | disagree
          """)
  void mistakesAreRefused(String equation, String words) {
    Model.of(BARS + "equation e = " + equation).assertError(8, words);
  }
}
