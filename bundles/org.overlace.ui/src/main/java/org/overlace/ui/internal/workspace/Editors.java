package org.overlace.ui.internal.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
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
import org.jspecify.annotations.Nullable;
import org.overlace.ui.editor.CheckJob;
import org.overlace.ui.editor.Models;

/** Opens models, wherever they are, and follows their editors. */
final class Editors implements IPartListener2 {
  /** Opens a model on disk. Call it off the UI thread, as it may wait for the workspace. */
  static void open(IWorkbenchPage page, Path file) {
    try {
      IFile model = Projects.adopt(file);
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> open(page, model));
    } catch (CoreException | IOException exception) {
      report(file.toString(), exception);
    }
  }

  private static void open(IWorkbenchPage page, IFile model) {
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
      IDE.openEditor(page, model);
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
