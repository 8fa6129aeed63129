package org.overlace.ui.editor;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Check;
import org.overlace.ui.editor.internal.Documents;

/**
 * Checks a model, as its editor holds it or else as it is saved, and marks its problems. While the
 * model is open it also watches the meshes and imports, which need not be in the workspace.
 */
public final class CheckJob extends Job {
  private static final Executor IN_A_SECOND =
      CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS);
  private static final Map<IFile, CheckJob> JOBS = new ConcurrentHashMap<>();

  private final IFile model;
  private final AtomicBoolean watching = new AtomicBoolean();
  private volatile @Nullable Check last;

  private CheckJob(IFile model) {
    super("Checking " + model.getName());
    this.model = model;
    setSystem(true);
  }

  /**
   * Has a model checked soon. A check that is under way runs to its end, or else typing would keep
   * a large mesh from ever being read.
   */
  public static void start(IFile model) {
    JOBS.computeIfAbsent(model, CheckJob::new).schedule();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    if (isOutdated()) {
      Markers.forgetSolve(model);
    }
    if (model.isAccessible()) {
      check();
    }
    if (!watching.getAndSet(true)) {
      IN_A_SECOND.execute(this::watch);
    }
    return Status.OK_STATUS;
  }

  private boolean isOutdated() {
    Check check = last;
    return check != null && check.isOutdated();
  }

  /** It is no job, so that whoever waits for the jobs to end does not wait for ever. */
  private void watch() {
    if (!PlatformUI.isWorkbenchRunning() || Models.openText(model) == null) {
      watching.set(false);
      return;
    }
    if (isOutdated()) {
      schedule();
    }
    IN_A_SECOND.execute(this::watch);
  }

  private void check() {
    String text = Models.openText(model);
    Path file = Models.path(model);
    if (text == null) {

      Markers.showCheck(model, null, Models.LANGUAGE.check(file, null));
    } else {
      Check check = Documents.SERVICES.of(file, text).check();
      last = check;
      Markers.showCheck(model, text, check.messages());
    }
  }
}
