package org.overlace.ui.internal.solve;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.editor.Models;
import org.overlace.ui.internal.results.ResultsView;

/** Runs a command on the model that is selected in a view, or else the one in the active editor. */
public final class ModelHandler extends AbstractHandler {
  private static final String WITH_REFERENCE = "org.overlace.ui.withReference";

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    IFile model = Models.of(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement());
    IEditorPart editor = page.getActiveEditor();
    if (editor != null && (model == null || editor.equals(page.getActivePart()))) {
      model = Models.of(editor.getEditorInput());
    }
    ModelCommand command = ModelCommand.withId(event.getCommand().getId());
    if (model == null) {
      ResultsView.reveal(page)
          .showNote(
              "There is no model to " + command.verb + ". Open or select an .ovl file first.");
    } else if (event.getParameter(WITH_REFERENCE) == null) {
      ModelJob.start(command, page, model, Options.USUAL);
    } else {
      IFile reference = askForReference(page.getWorkbenchWindow().getShell(), model);
      if (reference != null) {
        ModelJob.start(
            command, page, model, new Options(Map.of(), 0, false, Models.path(reference)));
      }
    }
    return null;
  }

  private static @Nullable IFile askForReference(Shell shell, IFile model) {
    var dialog =
        new FilteredResourcesSelectionDialog(
            shell, false, model.getWorkspace().getRoot(), IResource.FILE);
    dialog.setTitle("Reference for " + model.getName());
    dialog.setMessage("&A model of the same structure, such as one in a single mesh:");
    dialog.setInitialPattern("*.ovl");
    return dialog.open() == Window.OK ? Models.of(dialog.getFirstResult()) : null;
  }
}
