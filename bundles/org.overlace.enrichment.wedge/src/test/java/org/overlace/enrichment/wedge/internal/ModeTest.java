package org.overlace.enrichment.wedge.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The constants of section 4 of Duarte, Babuška and Oden, and the conditions that define the modes.
 */
class ModeTest {
  private static final double ANGLE = 4.5252642;
  private static final double POISSON = 0.3;

  @Test
  void theExponentsAreThePapers() {
    double sliding = Mode.exponents(ANGLE, false).get(0);
    assertEquals(0.56434999, Mode.exponents(ANGLE, true).get(0), 1e-6);
    assertEquals(0.98595454, sliding, 1e-6);
    assertEquals(-0.032551, Mode.ratio(sliding, ANGLE, false), 1e-6);
    assertEquals(0.694234, Mode.harmonic(ANGLE, 1, false, false).exponent(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3.5, ANGLE, 1.5 * Math.PI, 6, 2 * Math.PI})
  void theFacesAreFreeOfTraction(double angle) {
    double lambda = 2 * POISSON / (1 - 2 * POISSON);
    for (boolean isSymmetric : List.of(true, false)) {
      for (Mode mode : Mode.inPlane(angle, 3 - 4 * POISSON, isSymmetric, 3)) {
        double[] jet = mode.at(1, angle / 2);
        double mean = lambda * (jet[3] + jet[7]);
        double shear = jet[4] + jet[6];
        assertEquals(
            0, shear * Math.cos(angle / 2) - (mean + 2 * jet[3]) * Math.sin(angle / 2), 1e-8);
        assertEquals(
            0, (mean + 2 * jet[7]) * Math.cos(angle / 2) - shear * Math.sin(angle / 2), 1e-8);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Math.PI / 2, ANGLE})
  void scalarModesAreHarmonicAlsoWithALogarithm(double angle) {
    Mode mode = Mode.harmonic(angle, 1, true, true);
    DoubleBinaryOperator value = (x, y) -> mode.at(Math.hypot(x, y), Math.atan2(y, x))[2];
    double step = 1e-4;
    double[] jet = mode.at(Math.hypot(0.7, 0.2), Math.atan2(0.2, 0.7));
    double[] around = {
      value.applyAsDouble(0.7 + step, 0.2), value.applyAsDouble(0.7 - step, 0.2),
      value.applyAsDouble(0.7, 0.2 + step), value.applyAsDouble(0.7, 0.2 - step)
    };
    assertEquals(0, (Arrays.stream(around).sum() - 4 * jet[2]) / (step * step), 1e-5);
    assertEquals(jet[5], (around[0] - around[1]) / (2 * step), 1e-7);
    assertEquals(jet[8], (around[2] - around[3]) / (2 * step), 1e-7);
  }
}
