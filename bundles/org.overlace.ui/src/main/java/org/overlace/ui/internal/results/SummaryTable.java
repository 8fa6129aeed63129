package org.overlace.ui.internal.results;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.Message;

/** The table of reports, expectations, self-checks and loads. */
final class SummaryTable extends Composite {
  private static final int PADDING = 24;

  private final Tree tree = new Tree(this, SWT.FULL_SELECTION | SWT.SINGLE);
  private final Image holds;
  private int valueWidth;
  private int unitWidth;

  /** A table that passes on the place of a row that is double-clicked. */
  SummaryTable(Composite parent, Consumer<Location> reveal) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    holds =
        JFaceResources.managerFor(this)
            .create(
                ResourceLocator.imageDescriptorFromBundle(getClass(), "icons/holds.svg")
                    .orElseThrow());
    tree.setHeaderVisible(true);
    for (String title : List.of("Name", "Value", "Unit")) {
      new TreeColumn(tree, title.equals("Value") ? SWT.RIGHT : SWT.LEFT).setText(title);
    }
    tree.addListener(SWT.Resize, event -> fitColumns());
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Row row) {
            reveal.accept(row.location());
          }
        });
    // Names and summaries may be longer than their column.
    tree.addListener(
        SWT.MouseMove,
        event -> {
          TreeItem item = tree.getItem(new Point(event.x, event.y));
          String tip = item == null ? null : (item.getText(0) + "  " + item.getText(1)).strip();
          if (!Objects.equals(tip, tree.getToolTipText())) {
            tree.setToolTipText(tip);
          }
        });
  }

  void show(List<Row> sections) {
    tree.removeAll();
    var measure = new GC(tree);
    valueWidth = measure.textExtent("Value").x;
    unitWidth = measure.textExtent("Unit").x;
    for (Row section : sections) {
      var heading = new TreeItem(tree, SWT.NONE);
      heading.setText(section.name());
      heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      for (Row row : section.children()) {
        var item = new TreeItem(heading, SWT.NONE);
        item.setText(new String[] {row.name(), row.value(), row.unit()});
        item.setImage(image(row.mark()));
        item.setData(row);
        valueWidth = Math.max(valueWidth, measure.textExtent(row.value()).x);
        unitWidth = Math.max(unitWidth, measure.textExtent(row.unit()).x);
      }
      heading.setExpanded(true);
    }
    measure.dispose();
    fitColumns();
  }

  private @Nullable Image image(Row.Mark mark) {
    return switch (mark) {
      case NONE -> null;
      case HOLDS -> holds;
      case FAILS -> Notices.icon(Message.Severity.ERROR);
    };
  }

  private void fitColumns() {
    int width = tree.getClientArea().width - unitWidth - PADDING;
    int value = Math.min(valueWidth + PADDING, width / 2);
    tree.getColumn(0).setWidth(Math.max(40, width - value - 4));
    tree.getColumn(1).setWidth(Math.max(40, value));
    tree.getColumn(2).setWidth(unitWidth + PADDING);
  }
}
