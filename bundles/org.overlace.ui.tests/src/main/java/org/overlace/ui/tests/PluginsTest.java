package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

/** In a workbench that releng/kit starts, with the tutorials' plug-ins and some faulty ones. */
class PluginsTest extends WorkbenchCase {
  private static String absorber() throws IOException {
    return Files.readString(Bench.checkout().resolve("examples/skin-enrichment/absorber.ovl"));
  }

  @Test
  void aKeyIsCompletedValidatedAndExplained() throws CoreException, IOException {
    var typist = Typist.open("skin-keys.ovl", absorber().replace("depth = skin_depth }", "de| }"));
    Typist.shortcut("CTRL+SPACE");
    typist.choose("depth");
    typist.type("-1");
    Bench.await(
        "the error",
        () -> Bench.problems(typist.file()).toString().contains("'depth' must be above 0"));
    String hover = typist.hover("inward");
    assertTrue(hover.contains("The direction into the part."), hover);
  }

  @Test
  void theModelSolvesHereAndApartAndEachFaultyPlugInIsNamed() throws CoreException, IOException {
    Bench.open(Bench.create("skin.ovl", absorber()));
    solve();
    assertEquals(List.of("395", "K"), Bench.get(() -> Results.row("hottest")));
    System.getenv("OVERLACE_TEST_WARNINGS").lines().forEach(WorkbenchCase::awaitText);
    photograph("faulty-plug-ins");
    Bench.run(() -> Results.showTab("Unknowns"));
    Bench.await(
        "the plug-in's viewer",
        () -> Results.widgets(Label.class).anyMatch(label -> label.getText().contains("had 30")));
    Bench.run(() -> Results.showTab("Field"));
    SeparateProcessTest.PREFERENCES.putInt("separateAboveNodes", 0);
    try {
      Bench.open(Bench.create("skin-apart.ovl", absorber().replace("300 [K]", "310 [K]")));
      Bench.pressSolve();
      Bench.await("the other process", () -> Results.row("hottest").equals(List.of("405", "K")));
      assertTrue(SurroundingsTest.console().contains("Starting a separate process"));
    } finally {
      SeparateProcessTest.PREFERENCES.remove("separateAboveNodes");
    }
  }
}
