package org.overlace.ui.editor.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.jspecify.annotations.Nullable;

/** Work on the whole text, off the UI thread, when a model is opened and whenever typing pauses. */
public abstract class WholeText implements IReconcilingStrategy, IReconcilingStrategyExtension {
  private volatile @Nullable IDocument document;

  protected abstract void update(IDocument changed);

  @Override
  public final void setDocument(@Nullable IDocument newDocument) {
    document = newDocument;
  }

  @Override
  public final void setProgressMonitor(IProgressMonitor monitor) {
    // The work is short, or else a job with a monitor of its own.
  }

  @Override
  public final void reconcile(DirtyRegion dirty, IRegion region) {
    initialReconcile();
  }

  @Override
  public final void reconcile(IRegion region) {
    initialReconcile();
  }

  @Override
  public final void initialReconcile() {
    IDocument current = document;
    if (current != null) {
      update(current);
    }
  }
}
