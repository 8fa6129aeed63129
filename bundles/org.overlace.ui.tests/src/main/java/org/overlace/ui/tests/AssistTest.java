package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;

/** Completion, quick fixes, hovers and the values in the lines. */
class AssistTest extends WorkbenchCase {
  private static final String RING =
      """
      material steel : elastic { young = 2e11  poisson = 0.3 }
      part ring : elasticity { mesh = file("meshes/ring.msh")  material = steel  plane = stress }
      """;

  @Test
  void aGroupOfTheMeshFileIsCompletedInAHalfTypedStatement() throws CoreException {
    var typist = Typist.open("group.ovl", RING + "fix ring.|\nsolve static\n");
    Typist.shortcut("CTRL+SPACE");
    Typist.highlight("boundary");
    typist.type("ou");
    typist.choose("outer");
    assertEquals(RING + "fix ring.outer\nsolve static\n", typist.text());
  }

  @Test
  void tabGoesThroughTheFieldsOfAStatement() throws CoreException {
    var typist = Typist.open("template.ovl", "units [mm], [N]\r\nmat|");
    Typist.shortcut("CTRL+SPACE");
    typist.choose("material – elastic");
    typist.type("alu\t70\tGPa\t0");
    assertEquals(
        "units [mm], [N]\r\nmaterial alu : elastic { young = 70 [GPa]  poisson = 0 }",
        typist.text());
  }

  @Test
  void aMisspeltKeyIsFixedWhateverTheLineEndsAndLetters() throws CoreException {
    String right = ("// Größe 𝜎\t!\n" + Samples.BAR).replace("\n", "\r\n");
    var typist = Typist.open("misspelt.ovl", "\uFEFF" + right.replace("young", "yu|ong"));
    Bench.await("the marker", () -> !Bench.problems(typist.file()).isEmpty());
    fix(typist, "Change to 'young'");
    assertEquals(right, typist.text());
    Bench.await("the marker to go", () -> Bench.problems(typist.file()).isEmpty());
  }

  @Test
  void aMissingKeyIsAddedFromAnywhereInItsLine() throws CoreException {
    var typist = Typist.open("missing.ovl", Samples.BAR.replace("  poisson = 0.3 }", " }|"));
    fix(typist, "Add 'poisson'");
    assertEquals("value", typist.selection());
    typist.type("0.3");
    assertEquals(Samples.BAR, typist.text());
  }

  static void awaitSquiggle(Typist typist) {
    Bench.await(
        "the squiggle",
        () -> Arrays.stream(typist.widget().getStyleRanges()).anyMatch(style -> style.underline));
  }

  private static void fix(Typist typist, String label) {
    awaitSquiggle(typist);
    Typist.shortcut("CTRL+1");
    typist.choose(label);
  }

  @Test
  void aHoverShowsAMeshAndLeavesTheUsersMarkupAsText() throws CoreException {
    var typist =
        Typist.open(
            "hover.ovl",
            RING.replace("part", "// <b>a &amp; b</b>\npart")
                + "fix ring.outer { ux = 0 }\nsolve static");
    String hover = typist.hover("ring.outer");
    assertTrue(
        hover.matches(
            "(?s)part ring : elasticity\n<b>a &amp; b</b>\nCells\t.*Bounding box.*Groups\t.*outer.*"),
        hover);
  }

  @Test
  void valuesAppearAfterASolveAndGoWithAChangeOfTheTextOrAnImport()
      throws CoreException, IOException {
    IFile library = Bench.create("values-lib.ovl", "param limit = 1");
    var typist =
        Typist.open(
            "values.ovl", Samples.BAR + "expect stretch > limit\nimport \"values-lib.ovl\"\n");
    List<String> values = List.of("12: = 0.02 mm", "13: ✗ fails: 0.02");
    Bench.pressSolve();
    Bench.await("the values", () -> typist.inlineValues().equals(values));
    Bench.saveScreenshot(Path.of("values.png"));
    Bench.replace(typist.widget(), "(100, 0, 0)", "(200, 0, 0)");
    Bench.await("the values to go", () -> typist.inlineValues().isEmpty());
    Bench.replace(typist.widget(), "> limit", "< limit");
    Bench.pressSolve();
    Bench.await(
        "new values",
        () -> typist.inlineValues().equals(List.of("12: = 0.04 mm", "13: ✓ holds: 0.04")));
    Files.writeString(library.getLocation().toPath(), "param other = 100");
    Bench.await("the stale values to go", () -> typist.inlineValues().isEmpty());
    Bench.await(
        "the new error", () -> Bench.problems(typist.file()).toString().contains("'limit'"));
  }
}
