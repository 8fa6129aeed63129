package org.overlace.ui.editor.internal.problems;

import java.util.ArrayList;
import java.util.Iterator;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Fix;
import org.overlace.language.ide.Lines;
import org.overlace.language.ide.Span;
import org.overlace.ui.editor.internal.Icons;
import org.overlace.ui.editor.internal.assist.PlainProposal;
import org.overlace.ui.editor.internal.assist.Snippets;

/** Offers the fixes of the caret's line when the caret is not on a problem itself. */
public final class LineFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();
    IAnnotationModel annotations = viewer.getAnnotationModel();
    var lines = new Lines(viewer.getDocument().get());
    int caret = context.getOffset();
    var proposals = new ArrayList<ICompletionProposal>();
    for (Iterator<Annotation> all = annotations.getAnnotationIterator(); all.hasNext(); ) {
      if (all.next() instanceof MarkerAnnotation annotation) {
        Position position = annotations.getPosition(annotation);
        var span = new Span(position.getOffset(), position.getOffset() + position.getLength());
        // The generic editor itself offers those of a problem that holds the selection.
        boolean offered =
            span.touches(caret) && span.touches(caret + Math.max(0, context.getLength()));
        if (!offered && lines.lineOf(span.start()) == lines.lineOf(caret)) {
          Resolutions.fixes(annotation.getMarker())
              .forEach(fix -> proposals.add(new FixProposal(viewer, fix)));
        }
      }
    }
    return proposals.toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record FixProposal(ITextViewer viewer, Fix fix) implements PlainProposal {
    @Override
    public void apply(IDocument document) {
      Snippets.insert(viewer, fix.replaced(), fix.snippet());
    }

    @Override
    public String getDisplayString() {
      return fix.label();
    }

    @Override
    public Image getImage() {
      return Icons.named("fix");
    }
  }
}
