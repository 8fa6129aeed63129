package org.overlace.ui.editor.internal.navigate;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.OutlineItem;

/** The statements of a model in a pop-up. Typing narrows them, and Enter goes to one. */
public final class QuickOutline extends PopupDialog {
  private static final Point SIZE = new Point(460, 400);

  private final ITextEditor editor;
  private final List<OutlineItem> items;
  private final int caret;
  private @Nullable Text filter;

  public QuickOutline(ITextEditor editor, List<OutlineItem> items, int caret) {
    super(editor.getSite().getShell(), SWT.RESIZE, true, false, false, false, false, null, null);
    this.editor = editor;
    this.items = items;
    this.caret = caret;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = new Composite(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.swtDefaults().applyTo(area);
    var letters = new Text(area, SWT.NONE);
    letters.setMessage("Type a name");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(letters);
    GridDataFactory.fillDefaults().applyTo(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
    var tree = new TreeViewer(area, SWT.SINGLE | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getControl());
    OutlineTree.install(tree);
    tree.setInput(items);
    OutlineTree.at(items, caret)
        .ifPresent(item -> tree.setSelection(new StructuredSelection(item), true));
    tree.addOpenListener(event -> go(tree));
    letters.addModifyListener(event -> narrow(tree, letters.getText().toLowerCase(Locale.ROOT)));
    letters.addListener(SWT.DefaultSelection, event -> go(tree));
    letters.addListener(SWT.KeyDown, event -> step(tree, event));
    filter = letters;
    return area;
  }

  private void narrow(TreeViewer tree, String typed) {
    List<OutlineItem> matching =
        items.stream()
            .filter(
                item ->
                    (item.name() + " " + item.detail()).toLowerCase(Locale.ROOT).contains(typed))
            .toList();
    tree.setInput(matching);
    matching.stream()
        .min(Comparator.comparing(item -> !item.name().toLowerCase(Locale.ROOT).startsWith(typed)))
        .ifPresent(item -> tree.setSelection(new StructuredSelection(item), true));
  }

  /** The arrows move through the list while the letters keep the focus. */
  private static void step(TreeViewer tree, Event key) {
    List<?> shown = (List<?>) tree.getInput();
    if (shown.isEmpty() || (key.keyCode != SWT.ARROW_DOWN && key.keyCode != SWT.ARROW_UP)) {
      return;
    }
    Object selected = tree.getStructuredSelection().getFirstElement();
    int next =
        (selected == null ? -1 : shown.indexOf(selected))
            + (key.keyCode == SWT.ARROW_DOWN ? 1 : -1);
    tree.setSelection(new StructuredSelection(shown.get(Math.floorMod(next, shown.size()))), true);
    key.doit = false;
  }

  private void go(TreeViewer tree) {
    if (tree.getStructuredSelection().getFirstElement() instanceof OutlineItem item) {
      close();
      editor.selectAndReveal(item.focus().start(), item.focus().length());
    }
  }

  @Override
  protected Control getFocusControl() {
    return Objects.requireNonNull(filter);
  }

  @Override
  protected Point getDefaultSize() {
    return new Point(SIZE.x, SIZE.y);
  }

  @Override
  protected Point getDefaultLocation(Point size) {
    Control text = editor.getAdapter(Control.class);
    return text.toDisplay(
        Math.max(0, (text.getSize().x - size.x) / 2), Math.max(0, (text.getSize().y - size.y) / 3));
  }
}
