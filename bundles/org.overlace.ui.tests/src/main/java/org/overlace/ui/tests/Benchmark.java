package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Prints how fast the workbench turns large models, and solves a small one again. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class Benchmark {
  private static final int SECONDS = 6;

  /** Every node is prescribed, so that only the picture takes time. */
  private static String model(String box) {
    return """
        material m : thermal { conductivity = 1 }
        part body : heat { mesh = box(%s)  material = m }
        fix body { temperature = sin(6 * x) * cos(5 * y) + z }
        solve static
        """
        .formatted(box);
  }

  @Test
  void aSecondSolve() {
    Bench.open(Bench.example("plate-with-hole.ovl"));
    // A user looks at the model before the first click.
    LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(SECONDS * 2));
    for (int solve = 1; solve <= 4; solve++) {
      long start = System.nanoTime();
      Bench.pressSolve();
      Bench.await("the solve", () -> Results.text().contains(" unknowns in ") && Results.isIdle());
      System.out.printf(
          "plate-with-hole, solve %d: %.2f s from the click to the picture; %s%n",
          solve, (System.nanoTime() - start) * 1e-9, Bench.get(Results::text));
      Results.settle();
    }
    assertTrue(Bench.get(Results::isPlotted));
  }

  @Test
  void turning() throws CoreException {
    turn("cube", "min = (0, 0, 0), max = (1, 1, 1), cells = (80, 80, 80), element = hex8");
    turn("tetrahedra", "min = (0, 0, 0), max = (1, 1, 1), cells = (44, 44, 44), element = tet4");
    turn("plate", "min = (0, 0, 0), max = (1, 1, 0.004), cells = (500, 500, 2), element = hex8");
    turn("plane", "min = (0, 0), max = (1, 1), cells = (708, 708), element = quad4");
  }

  /** Drags back and forth, and counts the pictures that reach the screen. */
  private static void turn(String name, String box) throws CoreException {
    Bench.open(Bench.create(name + ".ovl", model(box)));
    Bench.pressSolve();
    Bench.await(
        "the picture",
        () ->
            Results.text().matches("(?s)" + name + ".ovl: [\\d,]+ unknowns.*")
                && Results.isAtRest());
    Results.settle();
    var frames = new AtomicInteger();
    Listener counter = event -> frames.incrementAndGet();
    Composite canvas = Bench.get(Results::canvas).orElseThrow();
    Bench.run(
        () -> {
          canvas.addListener(SWT.Paint, counter);
          Results.send(SWT.MouseDown, 0, 0, 1);
        });
    long start = System.nanoTime();
    for (double time = 0; time < SECONDS; time = (System.nanoTime() - start) * 1e-9) {
      int rightward = (int) (100 * Math.sin(2 * time));
      Bench.run(() -> Results.send(SWT.MouseMove, rightward, 10, 0));
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(8));
    }
    Point size = Bench.get(canvas::getSize);
    System.out.printf(
        "%s (%s): %.1f frames a second at %d x %d%n",
        name, box.replaceAll(".*cells = ", ""), (double) frames.get() / SECONDS, size.x, size.y);
    Bench.run(
        () -> {
          canvas.removeListener(SWT.Paint, counter);
          Results.send(SWT.MouseUp, 0, 0, 1);
        });
    assertTrue(frames.get() > 0);
  }
}
