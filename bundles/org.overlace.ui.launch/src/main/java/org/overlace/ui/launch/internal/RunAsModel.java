package org.overlace.ui.launch.internal;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.editor.Models;

/** Run As ▸ Overlace Model: launches a model's configuration, which it makes if there is none. */
public final class RunAsModel implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection items) {
      launch(Models.of(items.getFirstElement()), mode);
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    launch(Models.of(editor.getEditorInput()), mode);
  }

  private static void launch(@Nullable IFile model, String mode) {
    try {
      if (model != null) {
        DebugUITools.launch(configuration(model), mode);
      }
    } catch (CoreException exception) {
      StatusManager.getManager().handle(exception.getStatus(), StatusManager.SHOW);
    }
  }

  private static ILaunchConfiguration configuration(IFile model) throws CoreException {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = manager.getLaunchConfigurationType(Launches.TYPE);
    String path = model.getFullPath().toString();
    for (ILaunchConfiguration known : manager.getLaunchConfigurations(type)) {
      if (known.getAttribute(Launches.MODEL, "").equals(path)) {
        return known;
      }
    }
    ILaunchConfigurationWorkingCopy made =
        type.newInstance(null, manager.generateLaunchConfigurationName(model.getName()));
    made.setAttribute(Launches.MODEL, path);
    made.setMappedResources(new IResource[] {model});
    return made.doSave();
  }
}
