package org.overlace.ui.launch.internal;

import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.overlace.ui.internal.solve.Options;
import org.overlace.ui.internal.solve.Solving;

/** Solves the model of a configuration, as the Solve button does. */
public final class ModelLauncher implements ILaunchConfigurationDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    IFile model = Launches.model(configuration);
    Options options = Launches.options(configuration);
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .syncExec(() -> Solving.start(window(workbench).getActivePage(), model, options));
    // The solve is a job with a progress of its own. A launch without a process would never end.
    DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
  }

  private static IWorkbenchWindow window(IWorkbench workbench) {
    return Objects.requireNonNullElse(
        workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
  }
}
