package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class FieldTest extends WorkbenchCase {
  private static final String CANTILEVER =
      Samples.PATCHED_BAR
          .replace("fix bar.xmin { ux = 0 }", "fix bar.xmin { ux = 0  uy = 0  uz = 0 }")
          .replaceAll("fix bar.[yz]min.*\n", "")
          .replace("(100, 0, 0)", "(0, 0, -10)");

  private static String readout() {
    return Results.widgets(Text.class)
        .filter(text -> !text.getEditable())
        .findFirst()
        .orElseThrow()
        .getText();
  }

  @Test
  void aClickProbesTheFieldAtThatPoint() throws CoreException {
    Bench.open(Bench.create("probed.ovl", Samples.RAMP));
    solve();
    Results.settle();
    Bench.run(() -> Results.click(200, Results.canvas().orElseThrow().getSize().y / 2 - 30));
    Bench.await("the probe", () -> readout().startsWith("temperature = "));
    Matcher said =
        Pattern.compile(
                "temperature = (\\S+) K +at \\((\\S+), (\\S+)\\) +sheet, cell \\d+, near node \\d+")
            .matcher(Bench.get(FieldTest::readout));
    assertTrue(said.matches(), said::toString);
    assertEquals(10 * Double.parseDouble(said.group(2)), Double.parseDouble(said.group(1)), 1e-3);
    assertTrue(Double.parseDouble(said.group(2)) < 5 && Double.parseDouble(said.group(3)) > 5);
    photograph("probe");
    Bench.run(() -> Results.click(1, 1));
    Bench.await("the probe to go", () -> readout().startsWith("Click"));
  }

  @Test
  void aRangeThatIsSetClampsTheColours() throws CoreException {
    Bench.open(Bench.create("ranged.ovl", Samples.RAMP));
    solve();
    Bench.run(() -> Results.chooseInTool("Colours and range", "Set the Range"));
    Results.settle();
    long before = Bench.get(() -> Results.countHue(54));
    Results.awaitChange("the range", () -> Results.enter(1, "30"));
    assertTrue(Bench.get(() -> Results.countHue(54)) > 10 * Math.max(100, before));
    Bench.run(() -> Results.enter(0, "forty"));
    assertTrue(
        Bench.get(() -> Results.widgets(Text.class).findFirst().orElseThrow().getToolTipText())
            .contains("must be a number"));
  }

  @Test
  void eachControlChangesThePictureOfASolid() throws CoreException {
    Bench.open(Bench.create("controls.ovl", CANTILEVER));
    solve();
    Results.awaitChange("the cells' values", () -> Results.tool("By element"));
    Results.awaitChange("the deformed shape", () -> Results.tool("Deformed shape"));
    Results.awaitChange("the magnification", () -> Results.enter(0, "300"));
    Results.awaitChange("the cut", () -> Results.tool("Cutting plane"));
    Results.awaitChange("another plane", () -> Results.choose("Across y"));
    photograph("cut");
    Results.awaitChange("the patch to go", () -> Results.chooseInTool("Parts", "patch"));
    Results.awaitChange(
        "another map", () -> Results.chooseInTool("Colours and range", "Black to yellow"));
    Results.awaitChange("the bands", () -> Results.chooseInTool("Colours and range", "Bands"));
    photograph("part-off");
    Results.awaitChange("a side view", () -> Results.chooseInTool("Standard views", "From -y"));
  }

  @Test
  void eachStudyHasItsOwnPicture() throws CoreException {
    String text =
        Samples.BAR
            .replace(
                "solve static",
                "solve static as cold\nsolve static as hot { temperature = 10 * x }")
            .replace("poisson = 0.3", "poisson = 0.3  expansion = 1e-5 [1/K]")
            .replace("bar.xmax)", "bar.xmax) in cold");
    Bench.open(Bench.create("studies.ovl", text));
    solve();
    Results.awaitChange("the first study", () -> Results.choose("cold"));
  }
}
