package org.overlace.ui.internal.results;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.ui.editor.Models;

/** Shows the findings of the last command. Its methods belong on the UI thread. */
public final class ResultsView extends ViewPart {
  public static final String ID = "org.overlace.ui.results";

  private @Nullable ResultsPane pane;
  private @Nullable IFile model;

  /** Opens the view or brings it to the front, leaving the focus where it is. */
  public static ResultsView reveal(IWorkbenchPage page) {
    try {
      return (ResultsView) page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException exception) {
      throw new IllegalStateException("The Results view cannot be opened.", exception);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    pane = new ResultsPane(parent, this::goTo);
  }

  @Override
  public void setFocus() {
    pane().setFocus();
  }

  public void follow(Activity activity) {
    pane().strip().follow(activity);
  }

  public void showNote(String note) {
    pane().strip().say(note, null);
  }

  /** Shows findings. The path is the one that was read; the file may have moved since. */
  public void show(IFile file, Path path, Findings findings) {
    model = file;
    pane().show(path, findings);
  }

  private ResultsPane pane() {
    return Objects.requireNonNull(pane);
  }

  private void goTo(Location location) {
    if (model == null
        || !model.isAccessible()
        || location.line() == 0
        || !Models.isIn(Models.path(model), location)) {
      return;
    }
    try {
      if (IDE.openEditor(getSite().getPage(), model) instanceof ITextEditor editor) {
        IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        IRegion line =
            text.getLineInformation(Math.min(location.line(), text.getNumberOfLines()) - 1);
        editor.selectAndReveal(line.getOffset(), line.getLength());
      }
    } catch (PartInitException | BadLocationException exception) {
      ILog.of(getClass()).error("The model cannot be opened at line " + location.line(), exception);
    }
  }
}
