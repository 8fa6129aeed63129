package org.overlace.ui.internal.widgets;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;

/** A tool bar of icons. Each item is known by the first line of its tool tip. */
public final class Tools {
  private final ToolBar bar;

  public Tools(Composite parent) {
    bar = new ToolBar(parent, SWT.FLAT);
  }

  /** A row of controls that wraps, across the top of a pane with a grid layout. */
  public static Composite row(Composite pane) {
    var row = new Composite(pane, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).margins(4, 2).spacing(4).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(row);
    pane.addListener(
        SWT.Resize, event -> ((GridData) row.getLayoutData()).widthHint = pane.getSize().x);
    return row;
  }

  /** Shows or hides a control in a row or a grid, which closes the gap. */
  public static void reveal(Control control, boolean shown) {
    control.setVisible(shown);
    if (control.getLayoutData() instanceof GridData data) {
      data.exclude = !shown;
    } else {
      RowData data = control.getLayoutData() instanceof RowData known ? known : new RowData();
      data.exclude = !shown;
      control.setLayoutData(data);
    }
    control.requestLayout();
  }

  /** A field that takes effect on Enter, and when it is left. */
  public static Text entry(Composite row, String label, int characters, Runnable changed) {
    var caption = new Label(row, SWT.NONE);
    caption.setText(label);
    var text = new Text(row, SWT.BORDER);
    var measure = new GC(text);
    text.setLayoutData(new RowData(characters * measure.textExtent("0").x, SWT.DEFAULT));
    measure.dispose();
    text.addListener(SWT.DefaultSelection, event -> changed.run());
    text.addListener(SWT.FocusOut, event -> changed.run());
    return text;
  }

  /** Marks an entry whose text cannot be used, with why as its tool tip; null clears the mark. */
  public static void object(Text entry, @Nullable String why) {
    entry.setToolTipText(why);
    entry.setForeground(why == null ? entry.getParent().getForeground() : new Color(224, 56, 56));
  }

  public ToolItem button(String icon, String tip, Runnable pressed) {
    return item(SWT.PUSH, icon, tip, pressed);
  }

  public ToolItem toggle(String icon, String tip, boolean isOn, Runnable changed) {
    ToolItem item = item(SWT.CHECK, icon, tip, changed);
    item.setSelection(isOn);
    return item;
  }

  /** A button whose menu is filled each time that it opens. */
  public ToolItem menu(String icon, String tip, Consumer<Menu> filler) {
    var menu = new Menu(bar);
    menu.addListener(
        SWT.Show,
        event -> {
          List.of(menu.getItems()).forEach(MenuItem::dispose);
          filler.accept(menu);
        });
    ToolItem item = item(SWT.PUSH, icon, tip, () -> {});
    item.setData(menu);
    item.addListener(SWT.Dispose, event -> menu.dispose());
    item.addListener(
        SWT.Selection,
        event -> {
          Rectangle bounds = item.getBounds();
          menu.setLocation(bar.toDisplay(bounds.x, bounds.y + bounds.height));
          menu.setVisible(true);
        });
    return item;
  }

  /** Adds an entry to a menu. Its label may be a user's name. */
  public static void choice(Menu menu, int style, String label, boolean isOn, Runnable chosen) {
    var item = new MenuItem(menu, style);
    item.setText(label.replace("&", "&&"));
    item.setSelection(isOn);
    item.addListener(
        SWT.Selection,
        event -> {
          if (style != SWT.RADIO || item.getSelection()) {
            chosen.run();
          }
        });
  }

  public static void separator(Menu menu) {
    new MenuItem(menu, SWT.SEPARATOR).setEnabled(false);
  }

  private ToolItem item(int style, String icon, String tip, Runnable action) {
    var item = new ToolItem(bar, style);
    item.setImage(
        JFaceResources.managerFor(bar)
            .create(
                ResourceLocator.imageDescriptorFromBundle(Tools.class, "icons/" + icon + ".svg")
                    .orElseThrow()));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
