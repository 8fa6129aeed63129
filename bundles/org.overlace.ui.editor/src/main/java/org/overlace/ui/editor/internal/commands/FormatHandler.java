package org.overlace.ui.editor.internal.commands;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.overlace.language.ide.ModelText;
import org.overlace.language.ide.Span;
import org.overlace.ui.editor.internal.Documents;

/** Formats the selection, or the whole model if there is none. */
public final class FormatHandler extends EditorHandler {
  @Override
  void execute(ITextEditor editor, ITextViewer viewer, Span selection) throws BadLocationException {
    ModelText text = Documents.analyse(viewer.getDocument());
    if (!text.isWellFormed()) {
      Documents.complain(editor, "A model with a syntax error is not formatted.");
      return;
    }
    String indent = Documents.indent();
    Documents.apply(
        viewer, selection.length() == 0 ? text.format(indent) : text.format(indent, selection));
  }
}
