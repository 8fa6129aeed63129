package org.overlace.ui.editor.internal.text;

import java.util.List;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.overlace.language.ide.Highlight;
import org.overlace.ui.editor.internal.Ink;

/**
 * Colours a model from the language's tokens. An edit can change text far away, as by opening a
 * comment, so the whole text is split again and whatever differs is repainted.
 */
public final class Highlighting extends PresentationReconciler {
  @Override
  public void install(ITextViewer viewer) {
    var painter = new Painter(viewer);
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(viewer);
    StyledText widget = viewer.getTextWidget();
    widget.addPaintListener(event -> painter.followTheme());
  }

  private static StyleRange range(Highlight.Style style, int start, int end, Color background) {
    Ink ink =
        switch (style) {
          case KEYWORD -> new Ink(0x7F0055, 0xE79AD0);
          case KIND -> new Ink(0x00627A, 0x5FD0DF);
          case KEY -> new Ink(0x3D4F8F, 0xA9BCF5);
          case NUMBER -> new Ink(0x1750EB, 0x79B8FF);
          case UNIT -> new Ink(0x9A5200, 0xF0B469);
          case STRING -> new Ink(0x067D17, 0x8FD18A);
          case COMMENT -> new Ink(0x5C6F64, 0x9AA8A0);
        };
    int font =
        switch (style) {
          case KEYWORD, KIND -> SWT.BOLD;
          case COMMENT -> SWT.ITALIC;
          default -> SWT.NORMAL;
        };
    return new StyleRange(start, end - start, ink.on(background), null, font);
  }

  private static final class Painter implements IPresentationDamager, IPresentationRepairer {
    private final ITextViewer viewer;
    private IDocument document = new Document();
    private String text = "";
    private List<Highlight> spans = List.of();
    private boolean dark;

    Painter(ITextViewer viewer) {
      this.viewer = viewer;
    }

    @Override
    public void setDocument(IDocument newDocument) {
      document = newDocument;
    }

    /** A change of theme shows only as another background. */
    void followTheme() {
      StyledText widget = viewer.getTextWidget();
      if (dark != Ink.isDark(widget.getBackground())) {
        dark = !dark;
        widget.getDisplay().asyncExec(viewer::invalidateTextPresentation);
      }
    }

    private void update() {
      String now = document.get();
      if (!now.equals(text)) {
        text = now;
        spans = Highlight.of(now);
      }
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent edit, boolean changed) {
      List<Highlight> before = spans;
      int oldLength = text.length();
      update();
      int inserted = edit.getText() == null ? 0 : edit.getText().length();
      int shift = inserted - edit.getLength();
      if (oldLength + shift != text.length() || before.equals(spans)) {
        return partition;
      }
      int start = 0;
      for (int i = 0; i < Math.min(before.size(), spans.size()); i++) {
        Highlight span = spans.get(i);
        if (span.end() > edit.getOffset() || !span.equals(before.get(i))) {
          break;
        }
        start = span.end();
      }
      int end = text.length();
      for (int i = 1; i <= Math.min(before.size(), spans.size()); i++) {
        Highlight span = spans.get(spans.size() - i);
        if (span.start() < edit.getOffset() + inserted
            || !span.equals(before.get(before.size() - i).shifted(shift))) {
          break;
        }
        end = span.start();
      }
      return new Region(start, end - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      update();
      Color background = viewer.getTextWidget().getBackground();
      int done = damage.getOffset();
      int last = done + damage.getLength();
      for (Highlight span : spans) {
        int start = Math.max(span.start(), done);
        int end = Math.min(span.end(), last);
        if (start < end) {
          addPlain(presentation, done, start);
          presentation.addStyleRange(range(span.style(), start, end, background));
          done = end;
        }
      }
      addPlain(presentation, done, last);
    }

    private static void addPlain(TextPresentation presentation, int start, int end) {
      if (start < end) {
        presentation.addStyleRange(new StyleRange(start, end - start, null, null));
      }
    }
  }
}
