package org.overlace.ui.internal.solve;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchPage;

/** Solves a model as the Solve button does. */
public final class Solving {
  private Solving() {}

  /** Starts a solve in the place of any command on this model. Call it on the UI thread. */
  public static void start(IWorkbenchPage page, IFile model, Options options) {
    ModelJob.start(ModelCommand.SOLVE, page, model, options);
  }
}
