package org.overlace.ui.tests;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Makes the manual's pictures. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class Screenshots {
  @Test
  void plane() {
    solve("plate-with-hole.ovl");
    approach(4);
    save("workbench.png");
  }

  @Test
  void solid() {
    solve("bored-block.ovl");
    Bench.run(() -> Results.drag(10, 25));
    approach(2);
    save("workbench-3d.png");
  }

  @Test
  void tied() {
    Bench.open(Bench.example("tied-tube.ovl"));
    Bench.chooseInModelMenu("Compare Methods");
    Bench.await("the table", () -> !Results.methods().isEmpty());
    Bench.run(() -> Bench.shell().update());
    Bench.saveScreenshot(Bench.checkout().resolve("docs/images/workbench-compare.png"));
  }

  @Test
  void withTheEditorLastAsItChangesTheTheme() throws CoreException {
    EditorScreenshots.make();
  }

  private static void solve(String example) {
    Bench.run(() -> Bench.shell().forceActive());
    Bench.open(Bench.example(example));
    Bench.pressSolve();
    Bench.await(
        "the plot",
        () ->
            Results.text().matches("(?s)" + example + ": [\\d,]+ unknowns.*")
                && Results.isAtRest());
  }

  /** Zooms in on the middle of the plot. */
  private static void approach(int steps) {
    List<RGB> before = Bench.get(Results::plotColours);
    Bench.run(
        () -> {
          Point size = Results.canvas().orElseThrow().getSize();
          Results.wheel(steps, (size.x - 100) / 2, size.y / 2);
        });
    Bench.await("the zoom", () -> Results.isAtRest() && !Results.plotColours().equals(before));
  }

  private static void save(String name) {
    var last = new AtomicReference<List<RGB>>(List.of());
    Bench.await(
        "the last picture",
        () -> Results.isAtRest() && last.getAndSet(Results.plotColours()).equals(last.get()));
    Bench.saveScreenshot(Bench.checkout().resolve("docs/images").resolve(name));
  }
}
