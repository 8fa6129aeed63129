package org.overlace.ui.editor.internal.assist;

import java.util.Iterator;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Explanation;
import org.overlace.ui.editor.internal.Documents;

/** Explains the word under the pointer. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    if (hasProblem(viewer, offset)) {
      return null;
    }
    return Documents.analyse(viewer.getDocument())
        .wordAt(offset)
        .map(Documents::region)
        .orElse(null);
  }

  /** A problem has a hover of its own, with its quick fixes, and that comes first. */
  private static boolean hasProblem(ITextViewer viewer, int offset) {
    IAnnotationModel annotations =
        viewer instanceof ISourceViewer source ? source.getAnnotationModel() : null;
    if (annotations == null) {
      return false;
    }
    for (Iterator<Annotation> all = annotations.getAnnotationIterator(); all.hasNext(); ) {
      if (all.next() instanceof MarkerAnnotation marked
          && MarkerUtilities.isMarkerType(marked.getMarker(), IMarker.PROBLEM)
          && annotations.getPosition(marked).includes(offset)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Explanation getHoverInfo2(ITextViewer viewer, @Nullable IRegion region) {
    return region == null
        ? null
        : Documents.analyse(viewer.getDocument()).explain(region.getOffset()).orElse(null);
  }

  /** None, because a string would be shown as HTML. */
  @Deprecated
  @Override
  @SuppressWarnings("InlineMeSuggester")
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return null;
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return ExplanationControl.HOVER;
  }
}
