package org.overlace.ui.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.overlace.core.archive.Archive;
import org.overlace.core.archive.Origin;
import org.overlace.core.archive.Saved;
import org.overlace.runtime.AtomicFiles;
import org.overlace.ui.editor.Markers;
import org.overlace.ui.editor.Models;
import org.overlace.ui.internal.workspace.Editors;

/** Opens a file of saved results: in the Results view, beside its model. */
public final class SavedOpener implements IEditorLauncher {
  @Override
  public void open(IPath file) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    ResultsView.reveal(page).showNote("Opening " + file.lastSegment() + "…");
    ICoreRunnable reading = monitor -> read(page, file.toPath());
    Job.create("Opening " + file.lastSegment(), reading).schedule();
  }

  private static void read(IWorkbenchPage page, Path file) throws CoreException {
    try {
      Saved saved = Archive.read(file);
      Origin origin = saved.origin();
      ResultsView.post(
          page,
          view -> view.show(origin.model(), new Findings.Solved(origin, saved.outcome(), false)));
      if (Files.isRegularFile(origin.model())) {
        Editors.open(
            page, origin.model(), editor -> markLater(Models.of(editor.getEditorInput()), saved));
      }
    } catch (IOException exception) {
      ResultsView.post(
          page,
          view ->
              view.showNote(
                  file.getFileName() + " cannot be opened: " + AtomicFiles.cause(exception) + "."));
    }
  }

  /** The places of the results hold only in the very same text. */
  private static void markLater(@Nullable IFile model, Saved saved) {
    String text = model == null ? null : Models.openText(model);
    if (model != null && saved.origin().text().equals(text)) {
      ICoreRunnable mark =
          monitor -> {
            if (saved.origin().changedFile(text).isEmpty()) {
              Markers.showSolve(model, text, saved.outcome());
            }
          };
      Job.createSystem("Marking " + model.getName(), mark).schedule();
    }
  }
}
