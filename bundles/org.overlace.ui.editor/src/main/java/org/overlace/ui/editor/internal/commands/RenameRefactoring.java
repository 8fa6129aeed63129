package org.overlace.ui.editor.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.overlace.language.ide.Edit;
import org.overlace.language.ide.Renaming;
import org.overlace.ui.editor.Models;
import org.overlace.ui.editor.internal.Documents;

/** A rename in several files, which one undo takes back. */
final class RenameRefactoring extends Refactoring {
  private final String oldName;
  private final Function<String, Renaming> renamer;
  private final List<Change> changes = new ArrayList<>();
  private String newName;

  RenameRefactoring(String oldName, Function<String, Renaming> renamer) {
    this.oldName = oldName;
    this.newName = oldName;
    this.renamer = renamer;
  }

  String oldName() {
    return oldName;
  }

  /** Takes a new name, and says why it will not do. */
  Optional<String> choose(String name) {
    newName = name;
    return renamer.apply(name).refusal();
  }

  @Override
  public String getName() {
    return "Rename '" + oldName + "'";
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
    var status = new RefactoringStatus();
    Renaming renaming = renamer.apply(newName);
    renaming.refusal().ifPresent(status::addFatalError);
    changes.clear();
    renaming.edits().forEach((path, edits) -> addChange(path, edits, status));
    return status;
  }

  private void addChange(Path path, List<Edit> edits, RefactoringStatus status) {
    IFile file =
        Documents.inWorkspace(path).stream()
            .min(Comparator.comparing(each -> Models.openText(each) == null))
            .orElse(null);
    if (file == null) {
      status.addFatalError(
          "'%s' must change too, but is not in the workspace. Open it first, with F3 on its import."
              .formatted(path.getFileName()));
    } else if (file.isReadOnly()) {
      status.addFatalError("'" + path.getFileName() + "' must change too, but is read-only.");
    } else {
      var change = new TextFileChange(file.getName(), file);
      change.setEdit(Documents.textEdit(edits));
      change.setTextType("ovl");
      // Imports are read as they are saved, so an unsaved one would break the others.
      change.setSaveMode(TextFileChange.FORCE_SAVE);
      changes.add(change);
    }
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return new CompositeChange(getName(), changes.toArray(Change[]::new));
  }
}
