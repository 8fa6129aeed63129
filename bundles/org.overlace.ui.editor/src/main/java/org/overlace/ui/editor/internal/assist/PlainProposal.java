package org.overlace.ui.editor.internal.assist;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/** A proposal that places the caret itself, and has no notes in HTML. */
public interface PlainProposal extends ICompletionProposal {
  @Override
  default @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  default @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  default @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
