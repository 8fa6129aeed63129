package org.overlace.ui.tests;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Makes the manual's pictures, and leaves some in the dark theme in the run's folder. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class Screenshots {
  @Test
  void plane() {
    StyledText editor = showModel("plate-with-hole.ovl");
    ModelViewTest.moveCursorTo(editor, "plate.xmin");
    Bench.await("the edge to light up", () -> Results.countHue(55) > 5);
    save("tour-model.png");
    solve("plate-with-hole.ovl");
    approach(4);
    Results.awaitChange("the probe", () -> Results.click(centre().x + 50, centre().y + 70));
    save("workbench.png");
    Bench.run(() -> Results.showTab("Plot"));
    Results.awaitChange("the curves", () -> Results.choose("stress.xx"));
    save("tour-plot.png");
    Bench.run(() -> Results.showTab("Summary"));
    save("tour-summary.png");
    Bench.run(() -> Results.showTab("Field"));
  }

  @Test
  void solid() {
    showModel("bored-block.ovl");
    save("tour-model-3d.png");
    solve("bored-block.ovl");
    Results.awaitChange("the cut", () -> Results.tool("Cutting plane"));
    Results.awaitChange("the turn", () -> Results.drag(-25, 0));
    Results.awaitChange("the fit", () -> Results.tool("Fit"));
    approach(1);
    save("workbench-3d.png");
  }

  @Test
  void tied() {
    Bench.open(Bench.example("tied-tube.ovl"));
    Bench.chooseInModelMenu("Compare Methods");
    Bench.await("the table", () -> !Results.methods().isEmpty());
    save("workbench-compare.png");
  }

  @Test
  void withTheEditorAfterThoseAsItChangesTheTheme() throws CoreException {
    EditorScreenshots.make();
  }

  @Test
  void withTheViewersInTheDarkLast() {
    EditorScreenshots.setTheme("org.eclipse.e4.ui.css.theme.e4_dark");
    showModel("tied-tube.ovl");
    WorkbenchCase.photograph("dark-model");
    solve("mesh-study.ovl");
    Results.awaitChange("the range", () -> Results.chooseInTool("Colours and range", "Bands"));
    Bench.run(() -> Results.chooseInTool("Colours and range", "Set the Range"));
    WorkbenchCase.photograph("dark-field");
    Bench.run(() -> Results.showTab("Plot"));
    Results.awaitChange("the axes", () -> Results.tool("Logarithmic axes"));
    WorkbenchCase.photograph("dark-plot");
    Bench.run(() -> Results.showTab("Summary"));
    WorkbenchCase.photograph("dark-summary");
  }

  private static StyledText showModel(String example) {
    Bench.run(() -> Bench.shell().forceActive());
    Bench.run(() -> Bench.page().showView(ModelViewTest.VIEW));
    StyledText editor = Bench.open(Bench.example(example));
    Results.settle();
    return editor;
  }

  private static void solve(String example) {
    Bench.open(Bench.example(example));
    Bench.pressSolve();
    Bench.await(
        "the plot",
        () ->
            Results.text().matches("(?s)" + example + ": [\\d,]+ unknowns.*")
                && Results.isAtRest());
  }

  /** The middle of the picture, left of its legend. */
  private static Point centre() {
    Point size = Results.canvas().orElseThrow().getSize();
    return new Point((size.x - 100) / 2, size.y / 2);
  }

  private static void approach(int steps) {
    Results.awaitChange("the zoom", () -> Results.wheel(steps, centre().x, centre().y));
  }

  private static void save(String name) {
    Results.settle();
    Bench.saveScreenshot(Bench.checkout().resolve("docs/images").resolve(name));
  }
}
