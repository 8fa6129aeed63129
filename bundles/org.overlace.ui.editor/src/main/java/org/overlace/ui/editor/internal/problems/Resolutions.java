package org.overlace.ui.editor.internal.problems;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Fix;
import org.overlace.language.ide.Problem;
import org.overlace.language.ide.Span;
import org.overlace.ui.editor.Models;
import org.overlace.ui.editor.internal.Documents;
import org.overlace.ui.editor.internal.Icons;
import org.overlace.ui.editor.internal.assist.Snippets;

/** The quick fixes of a marker: in the editor, in its hover and in the Problems view. */
public final class Resolutions implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return Problem.isFixable(marker.getAttribute(IMarker.MESSAGE, ""));
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return fixes(marker).stream()
        .map(fix -> new Resolution(fix.label()))
        .toArray(IMarkerResolution[]::new);
  }

  static List<Fix> fixes(IMarker marker) {
    IFile model = Models.of(marker.getResource());
    if (model == null) {
      return List.of();
    }
    Path file = Models.path(model);
    String text = Documents.SERVICES.textOf(file).orElse("");
    return Documents.SERVICES
        .withoutWaiting(file, text)
        .fixes(span(model, marker), marker.getAttribute(IMarker.MESSAGE, ""));
  }

  /** Typing moves the marker's annotation at once, but the marker only with the next check. */
  private static Span span(IFile model, IMarker marker) {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(model.getFullPath(), LocationKind.IFILE);
    Position position =
        buffer != null
                && buffer.getAnnotationModel() instanceof AbstractMarkerAnnotationModel annotations
            ? annotations.getMarkerPosition(marker)
            : null;
    if (position == null) {
      return new Span(
          marker.getAttribute(IMarker.CHAR_START, 0), marker.getAttribute(IMarker.CHAR_END, 0));
    }
    return new Span(position.getOffset(), position.getOffset() + position.getLength());
  }

  /** It finds its fix again when it runs, as the text may have changed since it was offered. */
  private record Resolution(String label) implements IMarkerResolution2 {
    @Override
    public String getLabel() {
      return label;
    }

    @Override
    public @Nullable String getDescription() {
      return null;
    }

    @Override
    public Image getImage() {
      return Icons.named("fix");
    }

    @Override
    public void run(IMarker marker) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      try {
        Optional<ITextViewer> viewer =
            Documents.viewer(IDE.openEditor(page, (IFile) marker.getResource()));
        Optional<Fix> fix =
            fixes(marker).stream().filter(each -> each.label().equals(label)).findFirst();
        if (viewer.isPresent() && fix.isPresent()) {
          Snippets.insert(viewer.get(), fix.get().replaced(), fix.get().snippet());
        }
      } catch (PartInitException failure) {
        StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
      }
    }
  }
}
