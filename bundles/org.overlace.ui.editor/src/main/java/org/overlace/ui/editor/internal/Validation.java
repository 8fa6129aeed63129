package org.overlace.ui.editor.internal;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.editor.CheckJob;
import org.overlace.ui.editor.Models;

/** Checks a model when it is opened and whenever typing pauses. */
public final class Validation implements IReconcilingStrategy, IReconcilingStrategyExtension {
  private @Nullable IDocument document;

  @Override
  public void setDocument(@Nullable IDocument newDocument) {
    document = newDocument;
  }

  @Override
  public void setProgressMonitor(IProgressMonitor monitor) {
    // The check is a job with a monitor of its own.
  }

  @Override
  public void reconcile(DirtyRegion dirty, IRegion region) {
    initialReconcile();
  }

  @Override
  public void reconcile(IRegion region) {
    initialReconcile();
  }

  @Override
  public void initialReconcile() {
    ITextFileBuffer buffer =
        document == null
            ? null
            : FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    if (buffer == null || buffer.getLocation() == null) {
      return;
    }
    IFile model =
        Models.of(ResourcesPlugin.getWorkspace().getRoot().findMember(buffer.getLocation()));
    if (model != null) {
      CheckJob.start(model);
    }
  }
}
