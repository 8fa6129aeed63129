package org.overlace.ui.internal.widgets;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;
import org.overlace.ui.editor.Models;

/**
 * Runs tasks off the UI thread, one at a time, and hands their results to it. A task that is still
 * waiting when a newer one comes is dropped.
 */
public final class Background extends Job {
  private final Control owner;
  private final Display display;
  private final Consumer<String> failed;
  private final AtomicReference<@Nullable Task> next = new AtomicReference<>();
  private final AtomicInteger era = new AtomicInteger();

  /** Work that gives what to do on the UI thread, unless its era is over. */
  private record Task(Function<Work, Runnable> body, int era) {}

  public Background(String name, Control owner, Consumer<String> failed) {
    super(name);
    this.owner = owner;
    this.display = owner.getDisplay();
    this.failed = failed;
    setSystem(true);
    setPriority(INTERACTIVE);
    owner.addDisposeListener(event -> abandon());
  }

  public <T> void submit(Function<Work, T> task, Consumer<T> then) {
    Function<Work, Runnable> body =
        work -> {
          T result = task.apply(work);
          return () -> then.accept(result);
        };
    next.set(new Task(body, era.get()));
    schedule();
  }

  /** Stops the tasks so far, and drops their results. */
  public void abandon() {
    era.incrementAndGet();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Task task = next.getAndSet(null);
    if (task == null) {
      return Status.OK_STATUS;
    }
    Progress listener =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return task.era() != era.get();
          }
        };
    try {
      deliver(task, task.body().apply(Models.work(listener)));
    } catch (CancellationException abandoned) {
      return Status.CANCEL_STATUS;
    } catch (OutOfMemoryError error) {
      deliver(task, () -> failed.accept("There is not enough memory to draw this."));
    } catch (RuntimeException | LinkageError | InternalError broken) {
      deliver(task, () -> failed.accept("This cannot be drawn: " + broken));
    }
    return Status.OK_STATUS;
  }

  private void deliver(Task task, Runnable delivery) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed() && task.era() == era.get()) {
              delivery.run();
            }
          });
    }
  }
}
