package org.overlace.ui.internal.workspace;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.overlace.ui.internal.results.ResultsView;

/** The model on the left, above its files and problems; the results on the right. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout.createFolder("results", IPageLayout.RIGHT, 0.54f, editor).addView(ResultsView.ID);
    layout
        .createFolder("files", IPageLayout.BOTTOM, 0.74f, editor)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout problems = layout.createFolder("problems", IPageLayout.RIGHT, 0.4f, "files");
    problems.addView(IPageLayout.ID_PROBLEM_VIEW);
    problems.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout.addShowViewShortcut(ResultsView.ID);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }
}
