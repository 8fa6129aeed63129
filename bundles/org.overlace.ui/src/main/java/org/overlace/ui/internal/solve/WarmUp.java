package org.overlace.ui.internal.solve;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.overlace.language.Request;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;
import org.overlace.ui.editor.Models;

/**
 * Solves an example in the background while the user still looks at a new window, so that Java has
 * compiled the solver by the first click. It writes nothing, and gives way to the first real run.
 */
public final class WarmUp implements Progress {
  private static final int SOLVES = 5;
  private static volatile boolean isOver;

  private WarmUp() {}

  public static void start(Path example) {
    var thread = new Thread(() -> run(example), "Overlace warm-up");
    thread.setDaemon(true);

    thread.start();
  }

  static void stop() {
    isOver = true;
  }

  private static void run(Path example) {
    try {
      for (int solve = 0; solve < SOLVES && !isOver; solve++) {
        Models.LANGUAGE.solve(Request.of(example).withOutput(null), new Work(1, new WarmUp()));
      }
    } catch (CancellationException stopped) {
      // A real run has taken over.
    }
  }

  @Override
  public boolean isCancelled() {
    return isOver;
  }
}
