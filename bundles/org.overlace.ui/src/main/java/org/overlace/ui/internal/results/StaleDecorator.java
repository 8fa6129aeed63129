package org.overlace.ui.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.ui.PlatformUI;
import org.overlace.core.archive.Archive;
import org.overlace.core.archive.Origin;
import org.overlace.ui.editor.Models;
import org.overlace.ui.internal.workspace.Projects;

/** Marks files of results in the explorer once their model or a mesh has changed on disk. */
public final class StaleDecorator extends BaseLabelProvider implements ILightweightLabelDecorator {
  /** For each file that was decorated, all that it was solved from. */
  private final Map<IFile, Set<Path>> sources = new ConcurrentHashMap<>();

  private final IResourceChangeListener listener = this::changed;

  public StaleDecorator() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void decorate(Object element, IDecoration decoration) {
    if (!(element instanceof IFile file) || file.getLocation() == null) {
      return;
    }
    try {
      Origin origin = Archive.readOrigin(file.getLocation().toPath());
      var paths = new HashSet<>(List.of(origin.model(), file.getLocation().toPath()));
      origin.inputs().forEach(input -> paths.add(input.file()));
      sources.put(file, paths);
      if (origin.changedFile(null).isPresent()) {
        decoration.addSuffix(" (stale)");
      }
    } catch (IOException toldWhenOpened) {
      sources.remove(file);
    }
  }

  private void changed(IResourceChangeEvent event) {
    Set<Path> changed =
        Projects.changedFiles(event).stream().map(Models::path).collect(Collectors.toSet());
    Object[] affected =
        sources.entrySet().stream()
            .filter(entry -> !Collections.disjoint(entry.getValue(), changed))
            .map(Map.Entry::getKey)
            .toArray();
    if (affected.length > 0 && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> fireLabelProviderChanged(new LabelProviderChangedEvent(this, affected)));
    }
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    super.dispose();
  }
}
