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
import org.overlace.language.Request;
import org.overlace.runtime.Work;
import org.overlace.ui.editor.Markers;
import org.overlace.ui.editor.Models;
import org.overlace.ui.internal.results.Activity;
import org.overlace.ui.internal.results.Findings;
import org.overlace.ui.internal.results.ResultsView;
import org.overlace.ui.internal.workspace.Projects;

/** Runs a command on a model once, then marks its problems and shows its findings. */
final class ModelJob extends Job implements Activity {
  private static final Map<Path, Object> LOCKS = new ConcurrentHashMap<>();

  private final ModelCommand command;
  private final IWorkbenchPage page;
  private final IFile model;
  private final Request request;
  private volatile @Nullable MonitorProgress progress;

  private ModelJob(ModelCommand command, IWorkbenchPage page, IFile model) {
    super(command.doing + " " + model.getName());
    this.command = command;
    this.page = page;
    this.model = model;
    this.request = Request.of(Models.path(model)).withText(Models.openText(model));
  }

  /** Starts a job in the place of any earlier one of this model. Call it on the UI thread. */
  static void start(ModelCommand command, IWorkbenchPage page, IFile model, ResultsView view) {
    var job = new ModelJob(command, page, model);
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
    var listener = new MonitorProgress(monitor, command.taskShare);
    progress = listener;
    // A cancelled solve of this model may still be writing the same files.
    synchronized (LOCKS.computeIfAbsent(request.model(), path -> new Object())) {
      try {
        Work work = Models.work(listener);
        Findings findings = command.run(request, work);
        work.checkCancelled();
        publish(findings);
        return Status.OK_STATUS;
      } catch (CancellationException | OperationCanceledException cancelled) {
        return Status.CANCEL_STATUS;
      } catch (CoreException exception) {
        return exception.getStatus();
      }
    }
  }

  private void publish(Findings findings) throws CoreException {
    if (findings instanceof Findings.Solved solved) {
      Markers.showSolve(model, request.text(), solved.outcome());
    } else {
      Markers.showRun(model, request.text(), findings.messages());
    }
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (workbench.isClosing()) {
      return;
    }
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              if (List.of(workbench.getWorkbenchWindows()).contains(page.getWorkbenchWindow())) {
                ResultsView.reveal(page).show(model, request.model(), findings);
              }
            });
    if (command == ModelCommand.SOLVE) {
      Projects.refreshResults(model, Objects.requireNonNull(request.output()));
    }
  }
}
