package org.overlace.ui.editor.internal.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.overlace.language.ide.InlineValue;
import org.overlace.ui.editor.internal.Documents;
import org.overlace.ui.editor.internal.Ink;

/** Shows what the last solve found at the end of each report and expectation. */
public final class InlineValues extends AbstractCodeMiningProvider {
  private static final Map<IFile, Solved> SOLVED = new ConcurrentHashMap<>();
  private static final Ink VALUE = new Ink(0x3B6EA5, 0x8CB8E8);
  private static final Ink HOLDS = new Ink(0x1A7F37, 0x7BD88F);
  private static final Ink FAILS = new Ink(0xC62828, 0xFF8A80);

  /** The values hold for this very text. */
  private record Solved(String text, List<InlineValue> values) {}

  public static void show(IFile model, String text, List<InlineValue> values) {
    SOLVED.put(model, new Solved(text, values));
    refresh(model);
  }

  public static void forget(IFile model) {
    if (SOLVED.remove(model) != null) {
      refresh(model);
    }
  }

  private static void refresh(IFile model) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (workbench.isClosing()) {
      return;
    }
    workbench
        .getDisplay()
        .asyncExec(
            () ->
                Arrays.stream(workbench.getWorkbenchWindows())
                    .flatMap(window -> Arrays.stream(window.getPages()))
                    .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                    .flatMap(reference -> Documents.viewer(reference.getEditor(false)).stream())
                    .filter(
                        viewer -> Documents.model(viewer.getDocument()).equals(Optional.of(model)))
                    .forEach(viewer -> ((ISourceViewerExtension5) viewer).updateCodeMinings()));
  }

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    IDocument document = viewer.getDocument();
    Solved solved = Documents.model(document).map(SOLVED::get).orElse(null);
    var minings = new ArrayList<ICodeMining>();
    try {
      if (solved != null && solved.text.equals(document.get())) {
        for (InlineValue value : solved.values) {
          minings.add(new Mining(document, value, this));
        }
      }
    } catch (BadLocationException typedMeanwhile) {
      minings.clear();
    }
    return CompletableFuture.completedFuture(minings);
  }

  private static final class Mining extends LineEndCodeMining {
    private final InlineValue.Verdict verdict;

    Mining(IDocument document, InlineValue value, ICodeMiningProvider provider)
        throws BadLocationException {
      super(document, document.getLineOfOffset(value.offset()), provider);
      this.verdict = value.verdict();
      setLabel("  " + value.label());
    }

    @Override
    public Point draw(GC gc, StyledText text, Color colour, int x, int y) {
      Ink ink =
          switch (verdict) {
            case NONE -> VALUE;
            case HOLDS -> HOLDS;
            case FAILS -> FAILS;
          };
      gc.setForeground(ink.on(text.getBackground()));
      return super.draw(gc, text, colour, x, y);
    }
  }
}
