package org.overlace.ui.internal.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.ui.editor.CheckJob;
import org.overlace.ui.editor.Models;

/** Opens models, wherever they are, and follows their editors. */
public final class Editors implements IPartListener2 {
  /** Opens a model on disk. Call it off the UI thread, as it may wait for the workspace. */
  static void open(IWorkbenchPage page, Path file) {
    open(page, file, editor -> {});
  }

  /** Goes to a line of a model. A place in another file, or without a line, is passed over. */
  public static void reveal(IWorkbenchPage page, Path model, Location location) {
    if (location.line() > 0 && Models.isIn(model, location) && Files.isRegularFile(model)) {
      ICoreRunnable go = monitor -> open(page, model, editor -> select(editor, location.line()));
      Job.createSystem("Opening " + model.getFileName(), go).schedule();
    }
  }

  private static void select(IEditorPart part, int line) {
    if (part instanceof ITextEditor editor) {
      IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
      try {
        IRegion region = text.getLineInformation(Math.min(line, text.getNumberOfLines()) - 1);
        editor.selectAndReveal(region.getOffset(), region.getLength());
      } catch (BadLocationException exception) {
        report(part.getTitle(), exception);
      }
    }
  }

  /** Opens a model on disk, and then passes its editor on, on the UI thread. */
  public static void open(IWorkbenchPage page, Path file, Consumer<IEditorPart> then) {
    try {
      IFile model = Projects.adopt(file);
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> open(page, model, then));
    } catch (CoreException | IOException exception) {
      report(file.toString(), exception);
    }
  }

  private static void open(IWorkbenchPage page, IFile model, Consumer<IEditorPart> then) {
    for (IEditorReference reference : page.getEditorReferences()) {
      IEditorPart editor = reference.getEditor(false);
      if (editor != null && Models.path(model).equals(outsideModel(editor))) {
        page.closeEditor(editor, true);
      }
    }
    try {
      if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
        explorer.selectReveal(new StructuredSelection(model));
      }
      then.accept(IDE.openEditor(page, model));
    } catch (PartInitException exception) {
      report(model.getName(), exception);
    }
  }

  private static void report(String name, Exception exception) {
    IStatus status = Status.error("The model '" + name + "' cannot be opened.", exception);
    StatusManager.getManager().handle(status, StatusManager.SHOW);
  }

  /** The file of an editor on a model that is not in the workspace. */
  private static @Nullable Path outsideModel(IEditorPart editor) {
    if (editor.getEditorInput() instanceof FileStoreEditorInput input
        && Models.isModelName(input.getName())
        && "file".equals(input.getURI().getScheme())) {
      Path file = Path.of(input.getURI());
      try {
        return Objects.requireNonNull(file.getParent()).toRealPath().resolve(file.getFileName());
      } catch (IOException gone) {
        return null;
      }
    }
    return null;
  }

  /**
   * A model from File > Open File, or one that is dropped on the window, is opened again as a link.
   */
  @Override
  public void partOpened(IWorkbenchPartReference reference) {
    Path file =
        reference.getPart(false) instanceof IEditorPart editor ? outsideModel(editor) : null;
    if (file != null) {
      IWorkbenchPage page = reference.getPage();
      ICoreRunnable reopen = monitor -> open(page, file);
      Job.createSystem("Opening " + file.getFileName(), reopen).schedule();
    }
  }

  /** Save As can take a model out of the workspace too. */
  @Override
  public void partInputChanged(IWorkbenchPartReference reference) {
    partOpened(reference);
  }

  /** The markers may be those of changes that were not saved. */
  @Override
  public void partClosed(IWorkbenchPartReference reference) {
    IFile model =
        reference.getPart(false) instanceof IEditorPart editor
            ? Models.of(editor.getEditorInput())
            : null;
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (model != null && !workbench.isClosing()) {
      // The editor lets go of its text only after this call.
      workbench.getDisplay().asyncExec(() -> CheckJob.start(model));
    }
  }
}
