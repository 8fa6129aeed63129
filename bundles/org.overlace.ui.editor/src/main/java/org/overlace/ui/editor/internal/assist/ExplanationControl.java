package org.overlace.ui.editor.internal.assist;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.editors.text.EditorsUI;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Explanation;
import org.overlace.ui.editor.internal.Ink;

/** Shows an explanation as styled plain text: a title, some sentences, and facts in two columns. */
final class ExplanationControl extends AbstractInformationControl
    implements IInformationControlExtension2 {
  static final IInformationControlCreator HOVER =
      parent -> new ExplanationControl(parent, EditorsUI.getTooltipAffordanceString());
  static final IInformationControlCreator BESIDE_PROPOSALS =
      parent -> new ExplanationControl(parent, false);
  private static final IInformationControlCreator FOCUSED =
      parent -> new ExplanationControl(parent, true);

  private static final int MARGIN = 6;
  private static final int COLUMN_GAP = 12;
  private static final int WIDEST_IN_CHARS = 72;

  private final boolean isHover;
  private @Nullable StyledText text;

  /** What the facts need. The widget's own measure leaves out the tab stop. */
  private int factsWidth;

  private ExplanationControl(Shell parent, @Nullable String status) {
    super(parent, status);
    isHover = true;
    create();
  }

  private ExplanationControl(Shell parent, boolean resizable) {
    super(parent, resizable);
    isHover = resizable;
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    text =
        new StyledText(
            parent, SWT.READ_ONLY | SWT.WRAP | (isResizable() ? SWT.V_SCROLL : SWT.NONE));
    text.setAlwaysShowScrollBars(false);
    text.setForeground(parent.getForeground());
    text.setBackground(parent.getBackground());
    text.setFont(JFaceResources.getDialogFont());
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);

    text.setCaret(null);
  }

  private StyledText text() {
    return Objects.requireNonNull(text);
  }

  @Override
  public void setInput(@Nullable Object input) {
    StyledText widget = text();
    if (!(input instanceof Explanation explanation)) {
      widget.setText("");
      return;
    }
    widget.setText(explanation.title());
    var title = new StyleRange(0, widget.getCharCount(), null, null);
    title.font = JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT);
    if (!explanation.text().isEmpty()) {
      widget.append("\n" + explanation.text());
    }
    widget.setStyleRange(title);
    addFacts(widget, explanation.facts());
  }

  private void addFacts(StyledText widget, List<Explanation.Fact> facts) {
    var gc = new GC(widget);
    int column =
        COLUMN_GAP
            + facts.stream().mapToInt(fact -> gc.stringExtent(fact.label()).x).max().orElse(0);
    factsWidth =
        column + facts.stream().mapToInt(fact -> gc.stringExtent(fact.value()).x).max().orElse(0);
    gc.dispose();
    Color faint = new Ink(0x666666, 0xA8A8A8).on(widget.getBackground());
    int first = widget.getLineCount();
    for (Explanation.Fact fact : facts) {
      int start = widget.getCharCount() + 1;
      widget.append("\n" + fact.label() + "\t" + fact.value());
      widget.setStyleRange(new StyleRange(start, fact.label().length(), faint, null));
    }
    if (!facts.isEmpty()) {
      widget.setLineTabStops(first, facts.size(), new int[] {column});
      widget.setLineWrapIndent(first, facts.size(), column);
      widget.setLineVerticalIndent(first, MARGIN);
    }
  }

  @Override
  public boolean hasContents() {
    return text().getCharCount() > 0;
  }

  @Override
  public Point computeSizeConstraints(int widthInChars, int heightInChars) {
    // The editor's own limit would cut off a mesh's groups. Beside a list, the limit is a minimum.
    return isHover
        ? super.computeSizeConstraints(WIDEST_IN_CHARS, 2 * heightInChars)
        : super.computeSizeConstraints(widthInChars, 1);
  }

  @Override
  public Point computeSizeHint() {
    int widest = super.computeSizeConstraints(WIDEST_IN_CHARS, 1).x;
    Point natural = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    int width = Math.min(Math.max(natural.x, factsWidth + 2 * MARGIN) + COLUMN_GAP, widest);
    Point size = getShell().computeSize(width, SWT.DEFAULT, true);
    // Nor does it count the gap above the facts.
    return new Point(size.x, size.y + MARGIN);
  }

  @Override
  public void setFocus() {
    super.setFocus();
    text().setFocus();
  }

  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return FOCUSED;
  }
}
