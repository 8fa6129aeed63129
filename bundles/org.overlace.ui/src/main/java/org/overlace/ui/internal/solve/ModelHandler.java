package org.overlace.ui.internal.solve;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.editor.Models;
import org.overlace.ui.internal.results.ResultsView;

/** Runs a command on the model that is selected in a view, or else the one in the active editor. */
public final class ModelHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    IFile model = Models.of(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement());
    IEditorPart editor = page.getActiveEditor();
    if (editor != null && (model == null || editor.equals(page.getActivePart()))) {
      model = Models.of(editor.getEditorInput());
    }
    ModelCommand command = ModelCommand.withId(event.getCommand().getId());
    ResultsView view = ResultsView.reveal(page);
    if (model == null) {
      view.showNote(
          "There is no model to " + command.verb + ". Open or select an .ovl file first.");
    } else {
      ModelJob.start(command, page, model, view);
    }
    return null;
  }
}
