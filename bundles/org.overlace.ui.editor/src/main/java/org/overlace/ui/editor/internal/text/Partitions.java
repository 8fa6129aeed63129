package org.overlace.ui.editor.internal.text;

import org.eclipse.core.filebuffers.IDocumentSetupParticipant;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;

/** Marks off comments and strings, so that the brackets in them do not count. */
public final class Partitions implements IDocumentSetupParticipant {
  static final String ID = "org.overlace.ui.editor.partitions";
  private static final String PROSE = "prose";

  @Override
  public void setup(IDocument document) {
    var prose = new Token(PROSE);
    var scanner = new RuleBasedPartitionScanner();
    scanner.setPredicateRules(
        new IPredicateRule[] {
          new EndOfLineRule("//", prose),
          new MultiLineRule("/*", "*/", prose, (char) 0, true),
          new SingleLineRule("\"", "\"", prose, (char) 0, true)
        });
    var partitioner = new FastPartitioner(scanner, new String[] {PROSE});
    ((IDocumentExtension3) document).setDocumentPartitioner(ID, partitioner);
    partitioner.connect(document);
  }

  /** Whether what is typed at an offset is code. */
  static boolean isCode(IDocument document, int offset) throws BadLocationException {
    if (offset == 0) {
      return true;
    }
    ITypedRegion before = TextUtilities.getPartition(document, ID, offset - 1, false);
    if (!before.getType().equals(PROSE)) {
      return true;
    }
    String written = document.get(before.getOffset(), offset - before.getOffset());
    return written.matches("(?s)\".*[\"\r\n]|/\\*.*\\*/|//.*[\r\n]");
  }
}
