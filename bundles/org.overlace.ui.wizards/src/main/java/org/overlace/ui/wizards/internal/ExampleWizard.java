package org.overlace.ui.wizards.internal;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;

/** Makes a project with a copy of one example. */
public final class ExampleWizard extends FileWizard {
  private final ExamplePage page = new ExamplePage();

  public ExampleWizard() {
    super("New Overlace Example");
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Example example = page.example();
    IProject project = page.project();
    return finish(
        monitor -> {
          project.create(null);
          project.open(null);
          project.setDefaultCharset("UTF-8", null);
          return example.copyTo(project, monitor);
        });
  }
}
