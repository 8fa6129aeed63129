package org.overlace.viewer.field.internal;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks off the UI thread, one at a time, and hands their results to it. A task that is still
 * waiting when a newer one comes is dropped.
 */
final class Background extends Job {
  private final Control owner;
  private final Display display;
  private final Consumer<String> failed;
  private final AtomicReference<@Nullable Supplier<Runnable>> next = new AtomicReference<>();

  Background(String name, Control owner, Consumer<String> failed) {
    super(name);
    this.owner = owner;
    this.display = owner.getDisplay();
    this.failed = failed;
    setSystem(true);
    setPriority(INTERACTIVE);
    owner.addDisposeListener(event -> cancel());
  }

  <T> void submit(Supplier<T> task, Consumer<T> then) {
    next.set(
        () -> {
          T result = task.get();
          return () -> then.accept(result);
        });
    schedule();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Supplier<Runnable> task = next.getAndSet(null);
    try {
      if (task != null) {
        deliver(task.get());
      }
    } catch (OutOfMemoryError error) {
      deliver(() -> failed.accept("There is not enough memory to draw this result."));
    } catch (RuntimeException exception) {
      deliver(() -> failed.accept("This result cannot be drawn: " + exception));
    }
    return Status.OK_STATUS;
  }

  private void deliver(Runnable delivery) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()) {
              delivery.run();
            }
          });
    }
  }
}
