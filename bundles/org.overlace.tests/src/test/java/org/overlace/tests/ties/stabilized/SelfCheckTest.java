package org.overlace.tests.ties.stabilized;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;
import org.overlace.tests.ties.Shells;

/** Where the stabilised tie is soft or inexact, its warnings say by how much. */
class SelfCheckTest {

  private static Run lap(String element, double length, String method) {
    return Model.of(
"""
param lap = %2$s
material m : elastic { young = 1000  poisson = 0.3 }
part root : elasticity { mesh = box(min = (0, 0), max = (10, 1), cells = (10, 2), element = %1$s)  material = m  plane = stress }
part tip : elasticity { mesh = box(min = (10 - lap, 1), max = (20 - lap, 2), cells = (10, 2), element = %1$s)  material = m  plane = stress }
couple tip to root by %3$s
fix root.xmin { displacement = (0, 0) }
load tip.xmax { force = (0, 1) }
solve static
report deflection = mean(uy, tip.xmax)
"""
                .formatted(element, length, method))
        .solve();
  }

  @ParameterizedTest
  @CsvSource({"quad4,0.5", "quad4,1", "quad4,2", "quad8,1"})
  void aShortLapJointSaysHowMuchTooSoftItIs(String element, double length) {
    Run run = lap(element, length, "stabilized");
    double excess =
        100 * (run.value("deflection") / lap(element, length, "mortar").value("deflection") - 1);
    String said =
        run.assertWarning("yields", "too soft").text().replaceAll(".*about (\\S+) %.*", "$1");
    assertEquals(excess, Double.parseDouble(said), 0.3 * excess);
  }

  @Test
  void aLongLapJointIsNotQuestioned() {
    lap("quad8", 4, "stabilized").assertNoWarning();
  }

  @ParameterizedTest
  @CsvSource({"tet10", "hex20", "tet4"})
  void thePatchTestOfACurvedSeamDoesNotUnderstateItsFalseStress(
      String element, @TempDir Path folder) throws IOException {
    Run run =
        Shells.squeezed(folder, element, element, "stabilized as joint")
            .report("own", "joint.patch_test")
            .solve();
    run.assertWarning("fails the patch test");
    assertTrue(run.value("own") > 0.8 * run.value("error"), run::toString);
  }
}
