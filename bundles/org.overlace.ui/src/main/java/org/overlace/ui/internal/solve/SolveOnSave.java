package org.overlace.ui.internal.solve;

import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.editor.Models;
import org.overlace.ui.internal.workspace.Projects;

/** The switch in the Model menu, and what it turns on. */
public final class SolveOnSave extends AbstractHandler implements IElementUpdater {
  private static final String COMMAND = "org.overlace.ui.solveOnSave";

  /** Starts to listen for saves. */
  public static void install() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(SolveOnSave::changed, IResourceChangeEvent.POST_CHANGE);
    Preferences.STORE.addPropertyChangeListener(
        event ->
            PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(
                    () ->
                        PlatformUI.getWorkbench()
                            .getService(ICommandService.class)
                            .refreshElements(COMMAND, null)));
  }

  private static void changed(IResourceChangeEvent event) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (Preferences.STORE.getBoolean(Preferences.ON_SAVE) && !workbench.isClosing()) {
      List<IFile> files = Projects.changedFiles(event);
      workbench.getDisplay().asyncExec(() -> solveActive(workbench, files));
    }
  }

  /** Only the model in front counts, or a checkout of many would start them all. */
  private static void solveActive(IWorkbench workbench, List<IFile> saved) {
    for (IWorkbenchWindow window : workbench.getWorkbenchWindows()) {
      IWorkbenchPage page = window.getActivePage();
      IEditorPart editor = page == null ? null : page.getActiveEditor();
      IFile model = editor == null ? null : Models.of(editor.getEditorInput());
      if (page != null && model != null && saved.contains(model) && model.exists()) {
        Solving.start(page, model, Options.USUAL);
        return;
      }
    }
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Preferences.STORE.setValue(
        Preferences.ON_SAVE, !Preferences.STORE.getBoolean(Preferences.ON_SAVE));
    return null;
  }

  @Override
  @SuppressWarnings("rawtypes") // As the interface has it.
  public void updateElement(UIElement element, Map parameters) {
    element.setChecked(Preferences.STORE.getBoolean(Preferences.ON_SAVE));
  }
}
