package org.overlace.tests.ties.uniformstrain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** The figures of Dohrmann, Key and Heinstein. Their patch test is in {@link CurvedTest}. */
class PaperTest {
  /** Examples 3.1 and 3.2, held only as much as they must be. */
  private static Model blocks(String element, String method, int n) {
    return Model.of(
        """
        param n = %3$s
        material m : elastic { young = 1e7  poisson = 0.3 }
        part one : elasticity { mesh = box(min = (0, 0, 0), max = (5, 10, 10), cells = (n, n, n), element = %1$s)  material = m }
        part two : elasticity {
          mesh = box(min = (5, 0, 0), max = (10, 10, 10), cells = (3 * n / 2, 3 * n / 2, 3 * n / 2), element = %1$s)
          material = m
        }
        couple two.xmin to one.xmax by %2$s { self_check = false }
        fix one.xmin { ux = 0 }
        fix one.xmin where y == 0 and z == 0 { uy = 0  uz = 0 }
        fix one.xmin where y == 10 and z == 0 { uz = 0 }
        solve static
        """
            .formatted(element, method, n));
  }

  /**
   * A cell's own value at its centre. Along each axis, the mean of a quadratic with the weight (9 −
   * 15 ξ²) / 4 is its value at ξ = 0.
   */
  private static String atCentre(String quantity, double[] min, double[] size) {
    var weighted = new StringBuilder(quantity);
    var inside = new ArrayList<String>();
    for (int axis = 0; axis < 3; axis++) {
      double half = size[axis] / 2;
      String xi = "((%s - %s) / %s)".formatted("xyz".charAt(axis), min[axis] + half, half);
      weighted.append(" * (9 - 15 * ").append(xi).append("^2) / 4");
      inside.add("abs" + xi + " < 1.01");
    }
    return "mean(%s, two where %s)".formatted(weighted, String.join(" and ", inside));
  }

  @ParameterizedTest
  @CsvSource({
    "hex8,2,0.9406,1.1196",
    "hex8,4,0.9313,1.1298",
    "hex20,2,0.7697,1.1009",
    "hex20,4,0.7644,1.1064"
  })
  void theStandardTieFailsAsInTable1(String element, int n, double least, double most) {
    Model model = blocks(element, "node_to_surface", n).plus("load two.xmax { pressure = -1 }");
    int cells = 3 * n / 2;
    double[] size = {5.0 / cells, 10.0 / cells, 10.0 / cells};
    for (int i = 0; i < cells * cells; i++) {
      int row = i / cells;
      double[] min = {5, size[1] * row, size[2] * (i % cells)};
      model = model.report("cell" + i, atCentre("stress.xx", min, size));
    }
    Run run = model.solve();
    var range =
        IntStream.range(0, cells * cells)
            .mapToDouble(i -> run.value("cell" + i))
            .summaryStatistics();
    assertEquals(least, range.getMin(), 2e-4);
    assertEquals(most, range.getMax(), 2e-4);
  }

  private static double bendingError(String element, int n) {
    String density =
        "(stress.xx - 5 + y)^2 + stress.yy^2 + stress.zz^2 + 2 * (stress.xy^2 + stress.yz^2 + stress.xz^2)";
    String trace = "(stress.xx - 5 + y + stress.yy + stress.zz)";
    return blocks(element, "uniform_strain", n)
        .plus("load two.xmax { traction = (5 - y, 0, 0) }")
        .report("error", "sqrt(integral(1.3 * (%s) - 0.3 * %s^2))".formatted(density, trace))
        .solve()
        .value("error");
  }

  @ParameterizedTest
  @CsvSource({"hex8,6,8,0.95,1.05", "hex20,2,4,1.5,2"})
  void theEnergyErrorInBendingFallsAsInFigure9(
      String element, int coarse, int fine, double least, double most) {
    double slope =
        Math.log(bendingError(element, coarse) / bendingError(element, fine))
            / Math.log((double) fine / coarse);
    assertTrue(least <= slope && slope <= most, () -> "slope " + slope);
  }

  @ParameterizedTest
  @CsvSource({
    "10,20,-0.060954 0.041871 -0.052381",
    "20,10,8.6069e-4 1.9521e-3 2.9844e-4 -5.5033e-5"
  })
  void theFalseShearIsThatOfFigures11And12(int primary, int secondary, String figures) {
    Model model =
        Model.of(
            """
            material m : elastic { young = 1e7  poisson = 0.3 }
            part one : elasticity { mesh = box(min = (0, 0, 0), max = (1, 10, 1), cells = (2, %s, 2), element = hex8)  material = m }
            part two : elasticity { mesh = box(min = (1, 0, 0), max = (2, 10, 1), cells = (2, %s, 2), element = hex8)  material = m }
            couple two.xmin to one.xmax by uniform_strain
            fix one.ymin { uy = 0 }  fix two.ymin { uy = 0 }
            fix one.ymin where x == 0 and z == 0 { ux = 0  uz = 0 }
            fix one.ymin where x == 0 and z == 1 { ux = 0 }
            load one.ymax { traction = (0, 1 - x, 0) }  load two.ymax { traction = (0, 1 - x, 0) }
            solve static
            """
                .formatted(primary, secondary));
    double[] expected =
        Arrays.stream(figures.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    double[] size = {0.5, 10.0 / secondary, 0.5};
    for (int i = 0; i < expected.length; i++) {
      double[] min = {1, 10 - (i + 1) * size[1], 0};
      model = model.report("cell" + i, atCentre("stress.xy", min, size));
    }
    Run run = model.solve();
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], run.value("cell" + i), 1e-3 * Math.abs(expected[i]));
    }
  }
}
