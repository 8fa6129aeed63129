package org.overlace.ui.editor.internal.assist;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.overlace.language.ide.Snippet;
import org.overlace.language.ide.Span;

/** Inserts snippets, and lets Tab go through their fields. */
public final class Snippets {
  private Snippets() {}

  public static void insert(ITextViewer viewer, Span replaced, Snippet written) {
    IDocument document = viewer.getDocument();
    Snippet snippet = written.withLineEnds(TextUtilities.getDefaultLineDelimiter(document));
    int start = replaced.start();
    int end = start + snippet.text().length();
    try {
      document.replace(start, replaced.length(), snippet.text());
      if (snippet.fields().isEmpty()) {
        viewer.setSelectedRange(end, 0);
        viewer.revealRange(end, 0);
        return;
      }
      var model = new LinkedModeModel();
      for (Span field : snippet.fields()) {
        var group = new LinkedPositionGroup();
        group.addPosition(new LinkedPosition(document, start + field.start(), field.length()));
        model.addGroup(group);
      }
      model.forceInstall();
      var mode = new EditorLinkedModeUI(model, viewer);
      mode.setExitPosition(viewer, end, 0, Integer.MAX_VALUE);
      mode.enter();
    } catch (BadLocationException outdated) {
      ILog.of(Snippets.class).error("The text has changed since this was proposed.", outdated);
    }
  }
}
