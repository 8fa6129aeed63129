package org.overlace.ui.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.internal.solve.Options;
import org.overlace.ui.internal.solve.Solving;
import org.overlace.ui.internal.workspace.Editors;
import org.overlace.ui.internal.workspace.Projects;

/** Shows the findings of the last command. Its methods belong on the UI thread. */
public final class ResultsView extends ViewPart {
  public static final String ID = "org.overlace.ui.results";

  private @Nullable ResultsPane pane;

  /** Opens the view or brings it to the front, leaving the focus where it is. */
  public static ResultsView reveal(IWorkbenchPage page) {
    try {
      IViewPart view = page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
      // That leaves it behind another view of its stack if this has the focus.
      page.bringToTop(view);
      return (ResultsView) view;
    } catch (PartInitException exception) {
      throw new IllegalStateException("The Results view cannot be opened.", exception);
    }
  }

  /** Reveals the view and uses it, unless its window has closed. Any thread may call it. */
  public static void post(IWorkbenchPage page, Consumer<ResultsView> use) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (!workbench.isClosing()) {
      workbench
          .getDisplay()
          .asyncExec(
              () -> {
                if (List.of(workbench.getWorkbenchWindows()).contains(page.getWorkbenchWindow())) {
                  use.accept(reveal(page));
                }
              });
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    pane =
        new ResultsPane(
            parent,
            (model, place) -> Editors.reveal(page, model, place),
            origin ->
                Projects.find(origin.model())
                    .ifPresent(
                        file ->
                            Solving.start(
                                page, file, new Options(origin.settings(), 0, true, null))));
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
  public void show(Path path, Findings findings) {
    pane().show(path, findings);
  }

  private ResultsPane pane() {
    return Objects.requireNonNull(pane);
  }
}
