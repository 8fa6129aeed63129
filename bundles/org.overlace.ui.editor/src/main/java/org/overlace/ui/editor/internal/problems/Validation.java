package org.overlace.ui.editor.internal.problems;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerLifecycle;
import org.overlace.ui.editor.CheckJob;
import org.overlace.ui.editor.internal.Documents;
import org.overlace.ui.editor.internal.WholeText;
import org.overlace.ui.editor.internal.commands.KeyScope;

/** Checks a model when it is opened and whenever typing pauses. */
public final class Validation extends WholeText implements ITextViewerLifecycle {
  @Override
  public void install(ITextViewer viewer) {
    KeyScope.register();
  }

  @Override
  public void uninstall() {
    // The scope serves every editor, and stays.
  }

  @Override
  protected void update(IDocument changed) {
    Documents.model(changed).ifPresent(CheckJob::start);
  }
}
