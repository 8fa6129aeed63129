package org.overlace.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.ui.texteditor.ITextEditor;
import org.overlace.language.ide.Edit;
import org.overlace.language.ide.Lines;
import org.overlace.language.ide.Span;
import org.overlace.ui.editor.internal.Documents;

/** Comments the selected lines out, or in again if they all are comments. */
public final class ToggleCommentHandler extends EditorHandler {
  private static final String MARK = "//";

  @Override
  void execute(ITextEditor editor, ITextViewer viewer, Span selection) throws BadLocationException {
    String text = viewer.getDocument().get();
    var lines = new Lines(text);
    // A selection that ends at the start of a line leaves that line out.
    int last = lines.lineOf(Math.max(selection.start(), selection.end() - 1));
    List<Integer> filled =
        IntStream.rangeClosed(lines.lineOf(selection.start()), last)
            .filter(line -> firstLetter(lines, line) < lines.end(line))
            .boxed()
            .toList();
    boolean commented =
        filled.stream().allMatch(line -> text.startsWith(MARK, firstLetter(lines, line)));
    int column = filled.stream().mapToInt(line -> lines.indentation(line).length()).min().orElse(0);
    var edits = new ArrayList<Edit>();
    for (int line : filled) {
      if (commented) {
        int start = firstLetter(lines, line);
        int length = MARK.length() + (text.startsWith(MARK + " ", start) ? 1 : 0);
        edits.add(new Edit(new Span(start, start + length), ""));
      } else {
        int start = lines.start(line) + column;
        edits.add(new Edit(new Span(start, start), MARK + " "));
      }
    }
    var kept = new Position(selection.start(), selection.length());
    viewer.getDocument().addPosition(kept);
    Documents.apply(viewer, edits);
    viewer.getDocument().removePosition(kept);
    if (!kept.isDeleted() && selection.length() > 0) {
      viewer.setSelectedRange(kept.getOffset(), kept.getLength());
    }
  }

  private static int firstLetter(Lines lines, int line) {
    return lines.start(line) + lines.indentation(line).length();
  }
}
