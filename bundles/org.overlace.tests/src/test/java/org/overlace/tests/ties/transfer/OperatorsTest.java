package org.overlace.tests.ties.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/**
 * The operators from primary nodes at 0, 1/2 and 1 to secondary nodes at thirds, worked out by
 * hand. Holding the primary at one unit nodal value shows one column.
 */
class OperatorsTest {
  private static void assertRows(String method, double divisor, double[] first, double[] second) {
    for (int column = 0; column < 3; column++) {
      Run run =
          Model.of(
                  """
                  material m : elastic { young = 1  poisson = 0.3 }
                  part one : elasticity { mesh = box(min = (0, -1), max = (1, 0), cells = (2, 1), element = quad4)  material = m  plane = stress }
                  part two : elasticity { mesh = box(min = (0, 0), max = (1, 1), cells = (3, 1), element = quad4)  material = m  plane = stress }
                  couple two.ymin to one.ymax by %s
                  fix one { ux = 0  uy = if(abs(x - %s) < 0.1, 1, 0) }
                  solve static
                  report first = max(uy, two.ymin where x == 0)
                  report second = max(uy, two.ymin where x == 1 / 3)
                  """
                      .formatted(method, column / 2.0))
              .solve();
      assertEquals(first[column] / divisor, run.value("first"), 1e-12);
      assertEquals(second[column] / divisor, run.value("second"), 1e-12);
    }
  }

  @Test
  void shapeFunctions() {
    assertRows("node_to_surface", 3, new double[] {3, 0, 0}, new double[] {1, 2, 0});
  }

  @Test
  void weightedResiduals() {
    assertRows(
        "mortar { multipliers = standard }",
        36,
        new double[] {37, -2, 1},
        new double[] {10, 28, -2});
  }

  @Test
  void weightedAverages() {
    assertRows("waca", 135, new double[] {118, 25, -8}, new double[] {34, 85, 16});
  }

  @Test
  void correctedWeightedAverages() {
    assertRows(
        "waca { moment_correction = true }",
        54,
        new double[] {49, 10, -5},
        new double[] {19, 34, 1});
  }
}
