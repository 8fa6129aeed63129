package org.overlace.ui.internal.results;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.jspecify.annotations.Nullable;

/** The top line of the Results view: what is shown, or a solve's progress with a Cancel button. */
final class StatusStrip extends Composite {
  private static final int POLL_MILLISECONDS = 100;

  private final CLabel label = new CLabel(this, SWT.NONE);
  private final ProgressBar bar = new ProgressBar(this, SWT.SMOOTH);
  private final Button cancel = new Button(this, SWT.PUSH);
  private final Runnable poll = this::poll;
  private @Nullable Activity activity;

  StatusStrip(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(this);
    cancel.setText("Cancel");
    // The line keeps its height without the button, so that the plot below does not jump.
    int height = cancel.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory.fillDefaults().grab(true, false).hint(0, height).applyTo(label);
    GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(bar);
    GridDataFactory.swtDefaults().applyTo(cancel);
    cancel.addListener(
        SWT.Selection,
        event -> {
          if (activity != null) {
            activity.job().cancel();
          }
        });
    showProgress(false);
  }

  void follow(Activity started) {
    activity = started;
    label.setImage(null);
    showProgress(true);
    poll();
  }

  /** Shows a text. A solve that is still running takes the line back. */
  void say(String text, @Nullable Image image) {
    label.setText(text.replace("&", "&&"));
    label.setImage(image);
  }

  private void poll() {
    if (isDisposed() || activity == null) {
      return;
    }
    Job job = activity.job();
    if (job.getState() != Job.NONE) {
      say(activity.model().getFileName() + ": " + activity.task() + "…", null);
      bar.setSelection((int) (100 * activity.fraction()));
      getDisplay().timerExec(POLL_MILLISECONDS, poll);
      return;
    }
    if (job.getResult() == null || job.getResult().matches(IStatus.CANCEL)) {
      say(job.getName() + " was cancelled.", null);
    }
    stopFollowing();
  }

  /** Hides the progress if it is that of this model, whose solve has ended. */
  void ended(Path model) {
    if (activity != null && activity.model().equals(model)) {
      stopFollowing();
    }
  }

  private void stopFollowing() {
    activity = null;
    showProgress(false);
  }

  private void showProgress(boolean shown) {
    for (Control control : List.of(bar, cancel)) {
      control.setVisible(shown);
      ((GridData) control.getLayoutData()).exclude = !shown;
    }
    layout();
  }
}
