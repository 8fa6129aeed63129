package org.overlace.ui.editor.internal.commands;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks for the new name of something that several files share. */
final class RenameWizard extends RefactoringWizard {
  private final RenameRefactoring refactoring;

  RenameWizard(RenameRefactoring refactoring) {
    super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
    this.refactoring = refactoring;
    setDefaultPageTitle(refactoring.getName());
  }

  @Override
  protected void addUserInputPages() {
    addPage(new NamePage());
  }

  private final class NamePage extends UserInputWizardPage {
    NamePage() {
      super("name");
    }

    @Override
    public void createControl(Composite parent) {
      var area = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
      new Label(area, SWT.NONE).setText("New &name:");
      var name = new Text(area, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
      var note = new Label(area, SWT.WRAP);
      note.setText("Several files share this name. All of them are changed and saved.");
      GridDataFactory.fillDefaults().span(2, 1).applyTo(note);
      name.setText(refactoring.oldName());
      name.selectAll();
      name.addModifyListener(event -> validate(name.getText()));
      setPageComplete(false);
      setControl(area);
    }

    private void validate(String name) {
      Optional<String> refusal = refactoring.choose(name);
      setErrorMessage(refusal.orElse(null));
      setPageComplete(refusal.isEmpty() && !name.equals(refactoring.oldName()));
    }
  }
}
