package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;

class CrackTest extends WorkbenchCase {
  private static final String MODEL =
      """
      units [mm], [N]
      material steel : elastic { young = 210 [GPa]  poisson = 0.3 }
      part plate : elasticity {
        mesh = box(min = (0, -20), max = (40, 20), cells = (20, 21), element = quad4)
        material = steel  plane = strain
      }
      enrich plate with crack as c { path = ((0, 0), (8, 0)) }
      enrich plate with hole { level_set = norm((x - 29, y)) - 8 }
      fix plate.ymin { uy = 0 }
      fix plate.ymin where x == 40 { ux = 0 }
      load plate.ymax { traction = (0, 60) }
      solve crack_growth as g { increment = 2  steps = 2 }
      report growth = g.growth
      """;

  private static void awaitStep(int step) {
    Bench.await(
        "step " + step,
        () ->
            Results.isAtRest()
                && Results.widgets(Label.class)
                    .anyMatch(label -> label.getText().equals("step " + step)));
  }

  @Test
  void aGrowingCrackHasAStepForEachLengthAndItsHoleIsEmpty() throws CoreException {
    Bench.open(Bench.create("cracked.ovl", MODEL));
    solve();
    awaitStep(2);
    assertEquals(List.of("4", "mm"), Bench.get(() -> Results.row("growth")));
    photograph("crack-grown");
    double fill = Bench.get(Results::plotFill);
    assertTrue(fill > 0.5 && fill < 0.9, () -> "the plate fills " + fill + " of its box");
    Bench.run(
        () -> {
          Scale slider = Results.widgets(Scale.class).findFirst().orElseThrow();
          slider.setSelection(0);
          slider.notifyListeners(SWT.Selection, new Event());
        });
    awaitStep(0);
  }
}
