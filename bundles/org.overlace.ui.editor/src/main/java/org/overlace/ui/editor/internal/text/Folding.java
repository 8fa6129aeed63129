package org.overlace.ui.editor.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerLifecycle;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Fold;
import org.overlace.language.ide.Lines;
import org.overlace.ui.editor.internal.WholeText;

/** Keeps the folds up to date. One that is still there stays as it is, collapsed or not. */
public final class Folding extends WholeText implements ITextViewerLifecycle {
  private volatile @Nullable ProjectionViewer viewer;

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer instanceof ProjectionViewer projection ? projection : null;
  }

  @Override
  public void uninstall() {
    viewer = null;
  }

  @Override
  protected void update(IDocument changed) {
    String text = changed.get();
    var lines = new Lines(text);
    var positions = new HashSet<Position>();
    for (Fold fold : Fold.of(text)) {
      int start = lines.start(lines.lineOf(fold.span().start()));
      int next = lines.lineOf(fold.span().end()) + 1;
      positions.add(
          new Position(start, (next < lines.count() ? lines.start(next) : text.length()) - start));
    }
    // The editor switches folding on only after it has started this thread.
    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> show(text, positions));
  }

  private void show(String text, Set<Position> positions) {
    ProjectionViewer current = viewer;
    ProjectionAnnotationModel folds =
        current == null ? null : current.getProjectionAnnotationModel();
    if (current == null || folds == null || !text.equals(current.getDocument().get())) {
      return;
    }
    var gone = new ArrayList<Annotation>();
    folds
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              if (!positions.remove(folds.getPosition(fold))) {
                gone.add(fold);
              }
            });
    var added = new HashMap<Annotation, Position>();
    positions.forEach(position -> added.put(new ProjectionAnnotation(), position));
    folds.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
  }
}
