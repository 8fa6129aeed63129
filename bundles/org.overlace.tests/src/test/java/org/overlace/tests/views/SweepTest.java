package org.overlace.tests.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.overlace.core.result.Sweep;
import org.overlace.render.Frame;
import org.overlace.report.Charts;
import org.overlace.report.Histories;
import org.overlace.report.Plot;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

class SweepTest {
  private static final String SHEET = Samples.SHEET.replace("expect middle = 50 within 1e-6\n", "");

  private static double[] middles(Sweep sweep) {
    return sweep.rows().stream().mapToDouble(row -> row.reports().get(0).values().get(0)).toArray();
  }

  @Test
  void eachValueHasItsReportsAndTheOthersAreThoseOfTheLast() {
    Run run = Model.of(SHEET).plus("sweep hot in (13, 2 * 13, 260 [K]) as warming").solve();
    Sweep sweep = run.outcome().sweeps().get(0);
    assertEquals("warming", sweep.name());
    assertEquals(List.of(13.0, 26.0, 260.0), sweep.rows().stream().map(Sweep.Row::value).toList());
    assertArrayEquals(new double[] {5, 10, 100}, middles(sweep), 1e-6);
    assertEquals(100, run.value("middle"), 1e-6);
  }

  @Test
  void wordsCanBeSweptAndOtherSweepsKeepTheirLastValue() {
    String text = SHEET.replace("as seam", "by method as seam");
    List<Sweep> sweeps =
        Model.of(text)
            .plus("param method = mortar\nsweep method in (nitsche, mortar)\nsweep hot in (13, 26)")
            .solve()
            .outcome()
            .sweeps();
    assertArrayEquals(new double[] {10, 10}, middles(sweeps.get(0)), 1e-6);
    assertArrayEquals(new double[] {5, 10}, middles(sweeps.get(1)), 1e-6);
    Plot plot = Histories.of(sweeps.get(0)).get(0);
    assertEquals(List.of("nitsche", "mortar"), plot.labels());
    assertEquals(
        300, Charts.draw(plot.withLogarithmicAxes(true), Frame.paper(300, 200)).getWidth());
  }

  @Test
  void aParamThatIsSetIsNotSwept() {
    Run run = Model.of(SHEET).plus("sweep hot in (13, 26)").set("hot", 39).solve();
    assertEquals(List.of(), run.outcome().sweeps());
    assertEquals(15, run.value("middle"), 1e-6);
  }

  @Test
  void mistakesAreNamedAtTheirLine() {
    Model model = Model.of(SHEET);
    model.plus("sweep hto in (1, 2)").assertError(22, "no param 'hto'", "'hot'");
    model.plus("sweep hot in 5").assertError(22, "in brackets");
    model.plus("sweep hot in (1, 2)\nsweep hot in (3, 4)").assertError(23, "swept twice");
    model.plus("sweep hot in (1, wram)").assertError(22, "wram");
    model.plus("sweep hot in (wram, 1)").assertError(22, "With hot = wram");
  }
}
