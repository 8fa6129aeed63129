package org.overlace.ui.internal.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.overlace.core.result.Outcome;
import org.overlace.language.Request;
import org.overlace.runtime.Work;
import org.overlace.ui.internal.Markers;
import org.overlace.ui.internal.Models;
import org.overlace.ui.internal.results.Activity;
import org.overlace.ui.internal.results.ResultsView;
import org.overlace.ui.internal.workspace.Projects;

/** Solves a model once, then marks its problems and shows its results. */
final class SolveJob extends Job implements Activity {
  private static final Map<Path, Object> LOCKS = new ConcurrentHashMap<>();

  private final IWorkbenchPage page;
  private final IFile model;
  private final Request request;
  private volatile @Nullable MonitorProgress progress;

  private SolveJob(IWorkbenchPage page, IFile model) {
    super("Solving " + model.getName());
    this.page = page;
    this.model = model;
    this.request = Request.of(Models.path(model)).withText(Models.openText(model));
  }

  /** Starts a solve in the place of any earlier one of this model. Call it on the UI thread. */
  static void start(IWorkbenchPage page, IFile model, ResultsView view) {
    var job = new SolveJob(page, model);
    getJobManager().cancel(job.request.model());
    job.schedule();
    view.follow(job);
  }

  @Override
  public boolean belongsTo(Object family) {
    return request.model().equals(family);
  }

  @Override
  public Job job() {
    return this;
  }

  @Override
  public Path model() {
    return request.model();
  }

  @Override
  public String task() {
    MonitorProgress current = progress;
    return current == null ? MonitorProgress.WAITING : current.task();
  }

  @Override
  public double fraction() {
    MonitorProgress current = progress;
    return current == null ? 0 : current.fraction();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    var listener = new MonitorProgress(monitor);
    progress = listener;
    // A cancelled solve of this model may still be writing the same files.
    synchronized (LOCKS.computeIfAbsent(request.model(), path -> new Object())) {
      try {
        Work work = Models.work(listener);
        Outcome outcome = Models.LANGUAGE.solve(request, work);
        work.checkCancelled();
        publish(outcome);
        return Status.OK_STATUS;
      } catch (CancellationException | OperationCanceledException cancelled) {
        return Status.CANCEL_STATUS;
      } catch (CoreException exception) {
        return exception.getStatus();
      }
    }
  }

  private void publish(Outcome outcome) throws CoreException {
    Markers.showSolve(model, request.text(), outcome);
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (workbench.isClosing()) {
      return;
    }
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              if (List.of(workbench.getWorkbenchWindows()).contains(page.getWorkbenchWindow())) {
                ResultsView.reveal(page).show(model, request.model(), outcome);
              }
            });
    Projects.refreshResults(model, Objects.requireNonNull(request.output()));
  }
}
