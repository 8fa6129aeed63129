package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/** Starts each test without editors or results, and fails it if anything is logged. */
abstract class WorkbenchCase {
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);

  static void awaitText(String text) {
    Bench.await("'" + text + "'", () -> Results.text().contains(text));
  }

  /** The text in a row and a column of the grid that shows. */
  static String cell(String name, String column) {
    Map<String, String> row = Bench.get(Results::methods).getOrDefault(name, Map.of());
    return Objects.requireNonNull(row.get(column), name + " has no " + column);
  }

  /** Solves the model in the front editor, and waits for its picture. */
  static void solve() {
    Bench.pressSolve();
    awaitText(" unknowns in ");
    Bench.await("the plot", Results::isAtRest);
  }

  /** Keeps a picture of the screen for a person to look at. */
  static void photograph(String name) {
    Results.settle();
    Bench.saveScreenshot(Path.of(name + ".png"));
  }

  @BeforeEach
  void clearTheWindow() {
    Platform.addLogListener(listener);
    Bench.run(
        () -> {
          Bench.shell().forceActive();
          Bench.page().closeAllEditors(false);
          Bench.page().hideView(Bench.page().findViewReference(Bench.RESULTS));
        });
  }

  @AfterEach
  void nothingWasLogged(TestInfo test) {
    Bench.saveScreenshot(Path.of(test.getTestMethod().orElseThrow().getName() + ".png"));
    Platform.removeLogListener(listener);
    assertEquals(List.of(), logged);
  }
}
