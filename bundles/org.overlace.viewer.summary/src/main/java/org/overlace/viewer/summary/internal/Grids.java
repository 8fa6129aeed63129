package org.overlace.viewer.summary.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.overlace.report.Cell;
import org.overlace.report.Table;
import org.overlace.ui.internal.widgets.Exports;
import org.overlace.ui.internal.widgets.Tools;

/** What the widgets of tables have in common, and the widget of one with columns of its own. */
final class Grids {
  private Grids() {}

  static void create(Composite parent, Table table) {
    var grid = new org.eclipse.swt.widgets.Table(parent, SWT.FULL_SELECTION | SWT.MULTI);
    grid.setHeaderVisible(true);
    for (String title : table.columns()) {
      new TableColumn(grid, grid.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT).setText(title);
    }
    for (Table.Row row : table.rows()) {
      var item = new TableItem(grid, SWT.NONE);
      item.setText(texts(row));
      item.setImage(image(grid, row.sign()));
    }
    // GTK stretches the last column, which would take its numbers far from the others.
    new TableColumn(grid, SWT.LEFT).setResizable(false);
    List.of(grid.getColumns()).forEach(TableColumn::pack);
    offerCopy(
        grid,
        () ->
            List.of(
                table.withRows(
                    Arrays.stream(grid.getSelectionIndices())
                        .sorted()
                        .mapToObj(table.rows()::get)
                        .toList())));
  }

  static String[] texts(Table.Row row) {
    return row.cells().stream().map(Cell::text).toArray(String[]::new);
  }

  static @Nullable Image image(Control owner, Table.Sign sign) {
    ISharedImages shared = PlatformUI.getWorkbench().getSharedImages();
    return switch (sign) {
      case NONE -> null;
      case HOLDS ->
          JFaceResources.managerFor(owner)
              .create(
                  ResourceLocator.imageDescriptorFromBundle(Grids.class, "icons/holds.svg")
                      .orElseThrow());
      case WARNS -> shared.getImage(ISharedImages.IMG_OBJS_WARN_TSK);
      case FAILS -> shared.getImage(ISharedImages.IMG_OBJS_ERROR_TSK);
    };
  }

  /** Lets Ctrl+C and the context menu copy what is selected. */
  static void offerCopy(Control control, Supplier<List<Table>> selected) {
    var menu = new Menu(control);
    Tools.choice(menu, SWT.PUSH, "Copy", false, () -> Exports.copy(control, selected.get()));
    control.setMenu(menu);
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == 'c' && event.stateMask == SWT.MOD1) {
            Exports.copy(control, selected.get());
          }
        });
  }
}
