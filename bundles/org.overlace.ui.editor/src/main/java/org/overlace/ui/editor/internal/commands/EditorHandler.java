package org.overlace.ui.editor.internal.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Span;
import org.overlace.ui.editor.internal.Documents;

/** A command on the model in the active editor. */
abstract class EditorHandler extends AbstractHandler {
  abstract void execute(ITextEditor editor, ITextViewer viewer, Span selection)
      throws BadLocationException;

  /** Whether it needs a text that may be changed. */
  boolean edits() {
    return true;
  }

  @Override
  public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IEditorPart part = HandlerUtil.getActiveEditor(event);
    ITextViewer viewer = Documents.viewer(part).orElse(null);
    if (viewer == null
        || (edits()
            && part instanceof ITextEditorExtension2 text
            && !text.validateEditorInputState())) {
      return null;
    }
    Point range = viewer.getSelectedRange();
    try {
      execute((ITextEditor) part, viewer, new Span(range.x, range.x + range.y));
    } catch (BadLocationException impossible) {
      throw new ExecutionException("The text changed during the command.", impossible);
    }
    return null;
  }
}
