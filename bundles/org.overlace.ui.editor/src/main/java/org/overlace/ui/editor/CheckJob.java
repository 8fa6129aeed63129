package org.overlace.ui.editor;

import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.overlace.runtime.Progress;

/** Checks a model, as its editor holds it or else as it is saved, and marks its problems. */
public final class CheckJob extends Job {
  private final IFile model;

  private CheckJob(IFile model) {
    super("Checking " + model.getName());
    this.model = model;
    setSystem(true);
  }

  /** Starts a check in the place of any earlier one of this model. */
  public static void start(IFile model) {
    var job = new CheckJob(model);
    for (Job other : getJobManager().find(CheckJob.class)) {
      if (other instanceof CheckJob check && check.model.equals(model)) {
        other.cancel();
      }
    }
    job.schedule();
  }

  @Override
  public boolean belongsTo(Object family) {
    return CheckJob.class.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    if (!model.isAccessible()) {
      return Status.CANCEL_STATUS;
    }
    var progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return monitor.isCanceled();
          }
        };
    try {
      String text = Models.openText(model);
      Markers.showCheck(
          model, text, Models.LANGUAGE.check(Models.path(model), text, Models.work(progress)));
      return Status.OK_STATUS;
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    }
  }
}
