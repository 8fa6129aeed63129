package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;

class PlotTest extends WorkbenchCase {
  /** The rows of the plot, through the clipboard. */
  private static List<List<String>> copied() {
    Results.settle();
    return Bench.get(
        () -> {
          Results.tool("Copy the numbers");
          return Results.clipboard().lines().map(line -> List.of(line.split("\t", -1))).toList();
        });
  }

  @Test
  void theLineCrossesTheJointWithACurveForEachPart() throws CoreException {
    Bench.open(Bench.create("plotted.ovl", Samples.TIED_STRIP));
    solve();
    Bench.run(() -> Results.showTab("Plot"));
    Results.awaitChange("another field", () -> Results.choose("displacement.x"));
    List<List<String>> rows = copied();
    assertEquals(
        List.of("distance [mm]", "left: displacement.x [mm]", "right: displacement.x [mm]"),
        rows.get(0));
    for (List<String> row : rows.subList(1, rows.size())) {
      double x = Double.parseDouble(row.get(0));
      assertEquals(x / 2000, Double.parseDouble(row.get(x < 20 ? 1 : 2)), 1e-10);
    }
    Bench.run(() -> Results.enter(0, "(30, 0)"));
    Results.awaitChange("the line", () -> Results.enter(1, "30 10"));
    assertEquals(0.015, Double.parseDouble(copied().get(7).get(1)), 1e-10);
  }

  @Test
  void aSweepIsPlottedAndListedAndSoIsTheConvergence() throws CoreException {
    Bench.open(
        Bench.create(
            "swept.ovl",
            Samples.BAR.replace("(100, 0, 0)", "(pull, 0, 0)")
                + "param pull = 1\nsweep pull in (50 [MPa], 100 [MPa], 0.2 [GPa])"));
    solve();
    Bench.run(() -> Results.showTab("Plot"));
    List<List<String>> rows = copied();
    assertEquals(List.of("pull [MPa]", "stretch [mm]"), rows.get(0));
    assertEquals("200", rows.get(3).get(0));
    assertEquals(0.04, Double.parseDouble(rows.get(3).get(1)), 1e-10);
    photograph("sweep");
    Results.awaitChange("the history", () -> Results.choose("Convergence"));
    rows = copied();
    assertEquals(0, Double.parseDouble(rows.get(rows.size() - 1).get(1)), 1e-9);
    photograph("convergence");
    Bench.run(() -> Results.showTab("Summary"));
    assertEquals("0.01", cell("50", "stretch [mm]"));
    assertFalse(Bench.get(() -> Results.row("total")).isEmpty());
    Bench.run(() -> Results.tool("Copy all"));
    assertTrue(Bench.get(Results::clipboard).contains("\nall loads\t(40000, 0, 0)\tN\n"));
  }
}
