package org.overlace.ui.editor.internal.assist;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Category;
import org.overlace.language.ide.Proposal;
import org.overlace.language.ide.Span;
import org.overlace.ui.editor.internal.Icons;

/** One row of the completion list. It stays while the letters typed after it still fit. */
final class Completion
    implements PlainProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension5,
        ICompletionProposalExtension6 {
  private final Proposal proposal;
  private final int invokedAt;

  Completion(Proposal proposal, int invokedAt) {
    this.proposal = proposal;
    this.invokedAt = invokedAt;
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    Span replaced = proposal.replaced();
    Snippets.insert(
        viewer, new Span(replaced.start(), replaced.end() + caret - invokedAt), proposal.snippet());
    boolean goesOn =
        proposal.category() == Category.FOLDER || proposal.snippet().text().endsWith("\"\")");
    if (goesOn) {
      StyledText text = viewer.getTextWidget();
      text.getDisplay().asyncExec(() -> proposeAgain(viewer));
    }
  }

  private static void proposeAgain(ITextViewer viewer) {
    if (viewer.getTextWidget() != null) {
      viewer.getTextOperationTarget().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    }
  }

  @Override
  public void apply(IDocument document) {
    throw new UnsupportedOperationException("A completion is applied to a viewer.");
  }

  @Override
  public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
    int start = proposal.replaced().start();
    try {
      return caret >= start
          && Proposal.matches(proposal.word(), document.get(start, caret - start));
    } catch (BadLocationException deleted) {
      return false;
    }
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    String detail = proposal.detail().isEmpty() ? "" : " – " + proposal.detail();
    return new StyledString(proposal.word()).append(detail, StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    return Icons.of(proposal.category());
  }

  @Override
  public Object getAdditionalProposalInfo(IProgressMonitor monitor) {
    return proposal.explanation();
  }

  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return ExplanationControl.BESIDE_PROPOSALS;
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int offset) {
    return proposal.word();
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int offset) {
    return proposal.replaced().start();
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {
    // The text shows no preview.
  }

  @Override
  public void unselected(ITextViewer viewer) {
    // Nor is there one to take away.
  }
}
