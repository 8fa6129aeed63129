package org.overlace.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.overlace.language.ide.Edit;
import org.overlace.language.ide.Span;
import org.overlace.ui.editor.internal.Documents;

/**
 * Lets the user type a new name over all its uses at once. Escape, or a refusal, restores the old.
 */
final class RenameInPlace implements ILinkedModeListener {
  private final ITextEditor editor;
  private final ITextViewer viewer;
  private final List<Span> uses;
  private final Function<String, Optional<String>> refusal;
  private final List<LinkedPosition> positions = new ArrayList<>();
  private String oldName = "";
  private boolean escaped;

  /**
   * A rename of these uses.
   *
   * @param refusal says why a new name will not do
   */
  RenameInPlace(
      ITextEditor editor,
      ITextViewer viewer,
      List<Span> uses,
      Function<String, Optional<String>> refusal) {
    this.editor = editor;
    this.viewer = viewer;
    this.uses = uses;
    this.refusal = refusal;
  }

  void start(Span selection) throws BadLocationException {
    var group = new LinkedPositionGroup();
    for (Span use : uses) {
      int stop = use.touches(selection.start()) ? 0 : positions.size() + 1;
      var position = new LinkedPosition(viewer.getDocument(), use.start(), use.length(), stop);
      positions.add(position);
      group.addPosition(position);
    }
    oldName = positions.get(0).getContent();
    var model = new LinkedModeModel();
    model.addGroup(group);
    model.forceInstall();
    model.addLinkingListener(this);
    var mode = new EditorLinkedModeUI(model, viewer);
    mode.setExitPolicy(
        (unused, event, offset, length) -> {
          escaped = event.character == SWT.ESC;
          return event.character == SWT.CR
              ? new LinkedModeUI.ExitFlags(ILinkedModeListener.NONE, false)
              : null;
        });
    mode.enter();
    editor
        .getAdapter(IEditorStatusLine.class)
        .setMessage(false, "Type the new name and press Enter.", null);
  }

  @Override
  public void left(LinkedModeModel model, int flags) {
    StyledText widget = viewer.getTextWidget();
    // After an undo or a reload, the positions no longer say where the name is.
    if (widget == null || widget.isDisposed() || (flags & EXTERNAL_MODIFICATION) != 0) {
      return;
    }
    editor.getAdapter(IEditorStatusLine.class).setMessage(false, null, null);
    try {
      String name = positions.get(0).getContent();
      Optional<String> reason = escaped ? Optional.empty() : refusal.apply(name);
      if (!name.equals(oldName) && (escaped || reason.isPresent())) {
        Documents.apply(viewer, positions.stream().map(this::restoring).toList());
        reason.ifPresent(text -> Documents.complain(editor, text));
      }
    } catch (BadLocationException outdated) {
      ILog.of(RenameInPlace.class).error("The old name cannot be restored.", outdated);
    }
  }

  private Edit restoring(Position position) {
    return new Edit(
        new Span(position.getOffset(), position.getOffset() + position.getLength()), oldName);
  }

  @Override
  public void suspend(LinkedModeModel model) {
    // A template inside the name changes nothing.
  }

  @Override
  public void resume(LinkedModeModel model, int flags) {
    // Nor does its end.
  }
}
