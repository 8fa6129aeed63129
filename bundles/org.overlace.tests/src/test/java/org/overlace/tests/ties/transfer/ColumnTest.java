package org.overlace.tests.ties.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** The column and the wide base of Coniglio, Gogu and Morlier, with flat ends. */
class ColumnTest {
  private static final List<String> METHODS =
      List.of(
          "node_to_surface",
          "rbf",
          "waca",
          "waca { over = rbf",
          "internodes",
          "internodes { over = rbf");

  private static Model column(String method, String keys, String lower) {
    String[] words = (method + " {").split("\\{", -1);
    return Model.of(
        """
        param cells = (6, 6, 3)
        material m : elastic { young = 210e3  poisson = 0.3 }
        part upper : elasticity { mesh = box(min = (0, 0, 0), max = (10, 10, 10), cells = cells, element = hex8)  material = m }
        part lower : elasticity { mesh = box(%s, element = hex8)  material = m }
        couple upper.zmin to lower.zmax by %s as joint { %s %s self_check = false }
        fix lower.zmin { displacement = (0, 0, 0) }
        load upper.zmax { traction = (30.25, 0, 30.25) }
        solve static
        report force = joint.force_error
        report moment = joint.moment_error
        report work = joint.work_error
        report mismatch = joint.mismatch
        report top = mean(ux, upper.zmax)
        """
            .formatted(lower, words[0], words[1], keys));
  }

  private static String shaft(int cells) {
    return "min = (0, 0, -20), max = (10, 10, 0), cells = (%1$s, %1$s, 6)".formatted(cells);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void onMatchingMeshesEveryMethodGivesTheConformingSolution(String method) {
    Run run = column(method, "", shaft(6)).solve();
    double conforming =
        Model.of(
                """
                material m : elastic { young = 210e3  poisson = 0.3 }
                part all : elasticity { mesh = box(min = (0, 0, -20), max = (10, 10, 10), cells = (6, 6, 9), element = hex8)  material = m }
                fix all.zmin { displacement = (0, 0, 0) }
                load all.zmax { traction = (30.25, 0, 30.25) }
                solve static
                report top = mean(ux, all.zmax)
                """)
            .solve()
            .value("top");
    assertEquals(conforming, run.value("top"), 1e-8 * conforming);
    for (String measure : List.of("force", "moment", "work", "mismatch")) {
      assertEquals(0, run.value(measure), 1e-8, measure);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void forceAndWorkBalanceButForInternodesAndTheCorrectionBalancesMoments(String method) {
    boolean isConservative = !method.startsWith("internodes");
    for (String lower :
        List.of(shaft(4), "min = (-5, -5, -5), max = (15, 15, 0), cells = (9, 9, 2)")) {
      Run plain = column(method, "", lower).solve();
      assertEquals(isConservative, plain.value("work") < 1e-8);
      assertTrue(!isConservative || plain.value("force") < 1e-8);
      Run corrected = column(method, "moment_correction = true", lower).solve();
      assertEquals(0, corrected.value("force"), 1e-8);
      assertEquals(0, corrected.value("moment"), 1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource({"0,10,20,10890", "-5,20,5,10245"})
  void thePapersMeshesLeaveItsNumbersOfUnknowns(int low, int across, int down, int unknowns) {
    String lower =
        "min = (%1$s, %1$s, -%3$s), max = (%4$s, %4$s, 0), cells = (%2$s, %2$s, %3$s)"
            .formatted(low, across, down, 10 - low);
    assertEquals(
        unknowns,
        column("node_to_surface", "", lower)
            .set("cells", "(10, 10, 10)")
            .solve()
            .result()
            .unknowns());
  }

  @Test
  void aNestedCoarsePrimaryLeavesNoMismatch() {
    assertEquals(0, column("node_to_surface", "", shaft(3)).solve().value("mismatch"), 1e-10);
  }

  @Test
  void anUncorrectedTieThatLosesMomentSaysSo() {
    column("waca", "", shaft(4)).solve().assertWarning("out of balance", "moment correction");
  }

  static List<String> methods() {
    return METHODS;
  }
}
