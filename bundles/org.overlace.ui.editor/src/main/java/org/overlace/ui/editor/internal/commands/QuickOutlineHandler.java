package org.overlace.ui.editor.internal.commands;

import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.overlace.language.ide.OutlineItem;
import org.overlace.language.ide.Span;
import org.overlace.ui.editor.internal.Documents;
import org.overlace.ui.editor.internal.navigate.QuickOutline;

/** Opens the outline in a pop-up. */
public final class QuickOutlineHandler extends EditorHandler {
  @Override
  boolean edits() {
    return false;
  }

  @Override
  void execute(ITextEditor editor, ITextViewer viewer, Span selection) {
    List<OutlineItem> items = Documents.analyse(viewer.getDocument()).outline();
    new QuickOutline(editor, items, selection.start()).open();
  }
}
