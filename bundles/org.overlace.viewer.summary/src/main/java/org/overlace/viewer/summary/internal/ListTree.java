package org.overlace.viewer.summary.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.overlace.core.Location;
import org.overlace.report.Table;

/** Lists of names and values, as the sections of one tree. */
final class ListTree extends Composite {
  private static final int PADDING = 24;

  private final Tree tree = new Tree(this, SWT.FULL_SELECTION | SWT.MULTI);
  private List<Table> tables = List.of();
  private int valueWidth;
  private int unitWidth;

  /** A tree that passes on the place of a row that is double-clicked. */
  ListTree(Composite parent, Consumer<Location> reveal) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    tree.setHeaderVisible(true);
    for (String title : Table.LIST) {
      new TreeColumn(tree, tree.getColumnCount() == 1 ? SWT.RIGHT : SWT.LEFT).setText(title);
    }
    tree.addListener(SWT.Resize, event -> fitColumns());
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Table.Row row) {
            reveal.accept(row.location());
          }
        });
    // Names and notes may be longer than their column.
    tree.addListener(
        SWT.MouseMove,
        event -> {
          TreeItem item = tree.getItem(new Point(event.x, event.y));
          String tip =
              item == null
                  ? null
                  : (item.getText(0) + "  " + item.getText(1)).strip().replace("&", "&&");
          if (!Objects.equals(tip, tree.getToolTipText())) {
            tree.setToolTipText(tip);
          }
        });
    Grids.offerCopy(tree, this::selected);
  }

  void show(List<Table> lists) {
    tables = lists;
    tree.removeAll();
    var measure = new GC(tree);
    valueWidth = measure.textExtent("Value").x;
    unitWidth = measure.textExtent("Unit").x;
    for (Table table : lists) {
      var heading = new TreeItem(tree, SWT.NONE);
      heading.setText(table.title());
      heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      for (Table.Row row : table.rows()) {
        var item = new TreeItem(heading, SWT.NONE);
        item.setText(Grids.texts(row));
        item.setImage(Grids.image(tree, row.sign()));
        item.setData(row);
        valueWidth = Math.max(valueWidth, measure.textExtent(item.getText(1)).x);
        unitWidth = Math.max(unitWidth, measure.textExtent(item.getText(2)).x);
      }
      if (!table.note().isEmpty()) {
        new TreeItem(heading, SWT.NONE).setText(table.note());
      }
      heading.setExpanded(true);
    }
    measure.dispose();
    fitColumns();
  }

  /** A heading stands for all of its rows. */
  private List<Table> selected() {
    List<TreeItem> chosen = List.of(tree.getSelection());
    var parts = new ArrayList<Table>();
    for (int index = 0; index < tables.size(); index++) {
      TreeItem heading = tree.getItem(index);
      List<Table.Row> rows =
          Arrays.stream(heading.getItems())
              .filter(
                  item ->
                      item.getData() != null && (chosen.contains(heading) || chosen.contains(item)))
              .map(item -> (Table.Row) item.getData())
              .toList();
      if (!rows.isEmpty()) {
        parts.add(tables.get(index).withRows(rows));
      }
    }
    return parts;
  }

  private void fitColumns() {
    int width = tree.getClientArea().width - unitWidth - PADDING;
    int value = Math.min(valueWidth + PADDING, width / 2);
    tree.getColumn(0).setWidth(Math.max(40, width - value - 4));
    tree.getColumn(1).setWidth(Math.max(40, value));
    tree.getColumn(2).setWidth(unitWidth + PADDING);
  }
}
