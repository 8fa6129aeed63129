package org.overlace.tests.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.overlace.core.archive.Saved;
import org.overlace.core.result.Outcome;
import org.overlace.core.result.Sweep;
import org.overlace.language.Request;
import org.overlace.render.Frame;
import org.overlace.report.Charts;
import org.overlace.report.Histories;
import org.overlace.report.Plot;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;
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

  @Test
  void aValueThatLeavesTheStructureFreeFailsUnderItsName() {
    Model model =
        Model.of(SHEET.replaceAll("fix .*\n", ""))
            .plus("param h = 1\nload base.xmin { convection = h  ambient = 0 }");
    for (String values : List.of("(0, 1)", "(1, 0)")) {
      Outcome outcome = model.plus("sweep h in " + values).run(Work.onAllCores()).outcome();
      assertEquals(Outcome.Status.FAILED, outcome.status(), outcome.messages()::toString);
      assertTrue(
          outcome.messages().stream()
              .anyMatch(message -> message.text().startsWith("With h = 0: ")));
    }
  }

  @Test
  void savingTheModelMeanwhileChangesNoRowAndMakesTheResultsStale(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("raced.ovl"), SHEET + "sweep hot in (26, 13)");
    Progress saving =
        new Progress() {
          @Override
          public void started(String task) {
            if (task.equals("Solving")) {
              assertDoesNotThrow(
                  () ->
                      Files.writeString(file, SHEET.replace("temperature = 0", "temperature = 9")));
            }
          }
        };
    Saved run = Samples.LANGUAGE.solveWithOrigin(Request.of(file), new Work(1, saving));
    Sweep sweep = run.outcome().sweeps().get(0);
    assertArrayEquals(new double[] {10, 5}, middles(sweep), 1e-6);
    assertEquals(Optional.of(file), run.origin().changedFile(null));
    assertArrayEquals(new double[] {13, 26}, Histories.of(sweep).get(0).abscissae());
  }

  @Test
  void aSweepThatStartsWithItsLargestMeshCountsAsLarge() {
    String text =
        SHEET.replace("cells = (2, 3)", "cells = (n, n)") + "param n = 1\nsweep n in (99, 2)";
    assertTrue(
        Samples.LANGUAGE.nodeCount(Request.of(Path.of("a.ovl")).withText(text), Work.onAllCores())
            > 100 * 100);
  }
}
