package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class JointsTest extends WorkbenchCase {
  private static double figure(String name) {
    return Double.parseDouble(Bench.get(() -> Results.row(name)).get(0));
  }

  private static void assertNoPicture() {
    assertTrue(Bench.get(() -> Results.canvas().isEmpty()));
  }

  @Test
  void solvingTheTiedTubeShowsBothRingsAndTheTiesSelfCheck() {
    Bench.open(Bench.example("tied-tube.ovl"));
    solve();
    assertFalse(Bench.get(() -> Results.row("Coupling joint, by mortar")).isEmpty());
    // The seam is a quarter circle of radius 15.
    assertEquals(Math.PI * 15 / 2, figure("measure"), 0.05);
    assertEquals(0, figure("force_imbalance"), 1e-8);
    // Radii of 10 and 20 fill 0.59 of their square; the liner alone 0.44, the jacket alone 0.34.
    assertEquals(Math.PI / 4 * (1 - 0.25), Bench.get(Results::plotFill), 0.07);
  }

  @Test
  void checkJointsShowsTheUnsavedTextsFiguresAndWarningsInThePlaceOfThePlot() throws CoreException {
    IFile file = Bench.create("checked.ovl", Samples.TIED_STRIP);
    StyledText editor = Bench.open(file);
    solve();
    Bench.replace(editor, "as seam", "by node_to_surface as seam");
    Bench.run(() -> Bench.choose(editor.getMenu(), "Check Joints"));
    awaitText("checked.ovl: 1 joint checked");
    assertNoPicture();
    assertEquals(List.of(), Bench.get(() -> Results.row("stretch")));
    assertFalse(Bench.get(() -> Results.row("Coupling seam, by node_to_surface")).isEmpty());
    assertEquals(10, figure("measure"), 1e-9);
    assertTrue(figure("patch_test") > 0.01);
    awaitText("\nseam: ");
    List<String> problems = Bench.problems(file);
    assertEquals(1, problems.size(), problems.toString());
    awaitText("Warning, line " + problems.get(0));
  }

  @Test
  void compareMethodsShowsARowForEachMethodInThePlaceOfThePlot() throws CoreException {
    IFile file = Bench.create("compared.ovl", Samples.TIED_STRIP);
    Bench.open(file);
    solve();
    Bench.chooseInModelMenu("Compare Methods");
    awaitText("methods compared");
    assertNoPicture();
    for (String method : List.of("mortar", "nitsche")) {
      assertEquals("0.02", cell(method, "stretch [mm]"));
      assertEquals(0, Double.parseDouble(cell(method, "Patch test")), 1e-8);
      assertEquals(0, Double.parseDouble(cell(method, "Imbalance")), 1e-8);
      assertTrue(Integer.parseInt(cell(method, "Unknowns")) > 0);
      assertTrue(cell(method, "Seconds").matches("\\d+\\.\\d\\d"));
    }
    assertTrue(Double.parseDouble(cell("node_to_surface", "Patch test")) > 0.01);
    assertEquals(List.of(), Bench.problems(file));
  }

  @Test
  void aComparisonWithAReferenceAddsTheErrorsAgainstIt() throws CoreException {
    Bench.create("conforming.ovl", Samples.TIED_STRIP.replace("(5, 5)", "(4, 3)"));
    Bench.open(Bench.create("measured.ovl", Samples.TIED_STRIP));
    Shell dialog =
        Bench.openDialog(
            "Reference for", () -> Bench.chooseInModelMenu("Compare with a Reference..."));
    Bench.run(
        () ->
            Bench.visible(dialog, Text.class).findFirst().orElseThrow().setText("conforming.ovl"));
    Bench.await(
        "the match",
        () ->
            Bench.visible(dialog, Table.class)
                .anyMatch(
                    list ->
                        list.getItemCount() == 1
                            && list.getSelectionCount() == 1
                            && list.getItem(0).getText().startsWith("conforming")));
    Bench.press(dialog, "OK");
    awaitText("methods compared");
    assertEquals(0, Double.parseDouble(cell("mortar", "E_sigma")), 1e-8);
    assertTrue(Double.parseDouble(cell("node_to_surface", "E_sigma")) > 0.01);
  }

  @Test
  void aMethodThatCannotSolveKeepsItsRowAndNamesItsError() throws CoreException {
    String loose = Samples.TIED_STRIP.replace("fix left.ymin { uy = 0 }", "");
    Bench.open(Bench.create("unsupported.ovl", loose));
    Bench.chooseInModelMenu("Compare Methods");
    awaitText("did not solve");
    assertEquals("–", cell("mortar", "Unknowns"));
    awaitText("mortar – Error");
    awaitText("nitsche – Error");
  }

  @Test
  void aSolveAfterAComparisonBringsThePlotBack() throws CoreException {
    StyledText editor = Bench.open(Bench.create("again.ovl", Samples.TIED_STRIP));
    Bench.run(() -> Bench.choose(editor.getMenu(), "Compare Methods"));
    awaitText("methods compared");
    solve();
    assertEquals(Map.of(), Bench.get(Results::methods));
    assertEquals(List.of("0.02", "mm"), Bench.get(() -> Results.row("stretch")));
  }

  @Test
  void aModelWithoutJointsGetsAnErrorFromBothCommands() throws CoreException {
    Bench.open(Bench.create("whole.ovl", Samples.BAR));
    Bench.chooseInModelMenu("Check Joints");
    awaitText("whole.ovl: no joints checked\nError");
    Bench.chooseInModelMenu("Compare Methods");
    awaitText("whole.ovl: no methods compared\nError");
  }
}
