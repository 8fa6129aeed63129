package org.overlace.ui.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.overlace.core.result.Solution;
import org.overlace.core.spi.ResultFormat;
import org.overlace.runtime.Work;

/** A result format that holds the next solve until that is cancelled, so no test races with one. */
public final class Gate implements ResultFormat {
  static final String TASK = "Waiting at the gate";
  static final AtomicBoolean CLOSED = new AtomicBoolean();
  static final AtomicInteger CANCELLED = new AtomicInteger();

  @Override
  public List<Path> write(Solution solution, Path folder, String stem, Work work) {
    if (CLOSED.getAndSet(false)) {
      work.progress().started(TASK);
      while (!work.progress().isCancelled()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
      }
      CANCELLED.incrementAndGet();
      work.checkCancelled();
    }
    return List.of();
  }
}
