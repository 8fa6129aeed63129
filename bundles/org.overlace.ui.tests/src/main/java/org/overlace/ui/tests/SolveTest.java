package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;

class SolveTest extends WorkbenchCase {
  private static void awaitStretch(String value) {
    Bench.await("a stretch of " + value, () -> Results.row("stretch").equals(List.of(value, "mm")));
  }

  @Test
  void theSolveButtonPlotsThePlateWithItsHole() {
    Bench.open(Bench.example("plate-with-hole.ovl"));
    Bench.pressSolve();
    Bench.await(
        "the plot", () -> Results.isPlotted() && Set.copyOf(Results.plotColours()).size() > 100);
    Bench.run(
        () -> {
          // Kirsch: three times the pull of 100 MPa, and a little more in a finite plate.
          assertEquals(300, Double.parseDouble(Results.row("peak").get(0)), 3);
          assertEquals("MPa", Results.row("peak").get(1));
          assertEquals(List.of("(-20000, 0)", "N"), Results.row("all reactions"));
          assertFalse(Results.row("force_imbalance").isEmpty());
          assertEquals("mises", Results.widgets(Combo.class).findFirst().orElseThrow().getText());
        });
    Bench.await(
        "the files", () -> Bench.example("plate-with-hole.results/plate-with-hole.vtm").exists());
    Results.awaitChange("the mesh to go", () -> Results.tool("Mesh edges"));
    Results.awaitChange("another field", () -> Results.choose("stress.xx"));
    Results.awaitChange("another component", () -> Results.choose("stress.xy"));
    Results.awaitChange("the zoom", () -> Results.wheel(3, 200, 150));
    Results.awaitChange("the fit", () -> Results.tool("Fit"));
  }

  @Test
  void theMenuSolvesASolidWhosePlotTurns() throws CoreException {
    Bench.open(Bench.create("solid.ovl", Samples.PATCHED_BAR));
    Bench.chooseInModelMenu("Solve");
    awaitStretch("0.02");
    assertEquals(List.of("(20000, 0, 0)", "N"), Bench.get(() -> Results.row("all loads")));
    Results.awaitChange("the plot to turn", () -> Results.drag(60, 20));
  }

  @Test
  void theEditorsContextMenuSolvesTheUnsavedText() throws CoreException {
    IFile file = Bench.create("unsaved.ovl", Samples.BAR);
    StyledText editor = Bench.open(file);
    Bench.replace(editor, "(100, 0, 0)", "(150, 0, 0)");
    Bench.run(() -> Bench.choose(editor.getMenu(), "Solve"));
    awaitStretch("0.03");
    assertEquals(Samples.BAR, file.readString());
  }

  @Test
  void theExplorersContextMenuSolvesAFileThatIsNotOpen() throws CoreException {
    IFile file = Bench.create("selected.ovl", Samples.BAR);
    Bench.open(Bench.example("plate-with-hole.ovl"));
    IViewPart explorer = Bench.get(() -> Bench.page().showView(IPageLayout.ID_PROJECT_EXPLORER));
    var viewer = (TreeViewer) explorer.getSite().getSelectionProvider();
    Bench.await(
        "the selection",
        () -> {
          viewer.setSelection(new StructuredSelection(file), true);
          return !viewer.getSelection().isEmpty();
        });
    Bench.run(() -> Bench.choose(viewer.getTree().getMenu(), "Solve"));
    awaitStretch("0.02");
  }

  @Test
  void cancelStopsASolve() throws CoreException {
    Bench.open(Bench.create("cancelled.ovl", Samples.BAR));
    int cancelled = startHeldSolve();
    Bench.run(() -> Results.press("Cancel"));
    awaitText("was cancelled");
    assertEquals(cancelled + 1, Gate.CANCELLED.get());
    assertEquals(List.of(), Bench.get(() -> Results.row("stretch")));
  }

  @Test
  void aSecondSolveCancelsTheFirst() throws CoreException {
    StyledText editor = Bench.open(Bench.create("twice.ovl", Samples.BAR));
    int cancelled = startHeldSolve();
    Bench.replace(editor, "(100, 0, 0)", "(200, 0, 0)");
    Bench.pressSolve();
    awaitStretch("0.04");
    assertEquals(cancelled + 1, Gate.CANCELLED.get());
  }

  private static int startHeldSolve() {
    Gate.CLOSED.set(true);
    Bench.pressSolve();
    awaitText(Gate.TASK);
    return Gate.CANCELLED.get();
  }

  @Test
  void aStructureThatCanMoveShowsItsErrorInThePlaceOfTheLastPlot() throws CoreException {
    IFile file = Bench.create("loose.ovl", Samples.BAR);
    StyledText editor = Bench.open(file);
    Bench.pressSolve();
    awaitStretch("0.02");
    Bench.replace(editor, "fix bar.zmin { uz = 0 }", "");
    Bench.pressSolve();
    awaitText("loose.ovl was not solved");
    List<String> problems = Bench.problems(file);
    assertEquals(1, problems.size());
    assertTrue(problems.get(0).contains("bar"), problems.get(0));
    awaitText("Error, line " + problems.get(0));
    assertFalse(Bench.get(Results::isPlotted));
  }

  @Test
  void aFailedExpectationIsShownAndMarked() throws CoreException {
    IFile file = Bench.create("expecting.ovl", Samples.BAR + "expect stretch = 1 within 1 %");
    Bench.open(file);
    Bench.pressSolve();
    awaitText("1 expectation fails");
    assertEquals("fails: 0.02", Bench.get(() -> Results.row("stretch = 1 within 1 %").get(0)));
    assertEquals(List.of("13: The expectation fails: the value is 0.02."), Bench.problems(file));
  }
}
