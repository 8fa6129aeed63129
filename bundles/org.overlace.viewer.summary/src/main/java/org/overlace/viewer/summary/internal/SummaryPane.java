package org.overlace.viewer.summary.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.overlace.core.Location;
import org.overlace.report.Table;
import org.overlace.ui.internal.widgets.Exports;
import org.overlace.ui.internal.widgets.Tools;

/** A grid for each table with columns of its own, above one tree for all the lists. */
final class SummaryPane extends Composite {
  private final Composite grids;
  private final ListTree lists;
  private Path model = Path.of("");
  private List<Table> tables = List.of();
  private Consumer<Location> reveal = location -> {};

  SummaryPane(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    var tools = new Tools(Tools.row(this));
    tools.button(
        "copy", "Copy all\nCtrl+C copies the selected rows", () -> Exports.copy(this, tables));
    tools.button("csv", "Export as CSV", () -> Exports.saveCsv(this, model, tables));
    grids = new Composite(this, SWT.NONE);
    grids.setLayout(new FillLayout(SWT.VERTICAL));
    lists = new ListTree(this, location -> reveal.accept(location));
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(lists);
    addListener(SWT.Resize, event -> arrange());
  }

  void show(Path newModel, List<Table> newTables, Consumer<Location> newReveal) {
    model = newModel;
    tables = List.copyOf(newTables);
    reveal = newReveal;
    List.of(grids.getChildren()).forEach(Control::dispose);
    tables.stream().filter(table -> !table.isList()).forEach(table -> Grids.create(grids, table));
    lists.show(tables.stream().filter(Table::isList).toList());
    arrange();
  }

  private void arrange() {
    boolean hasLists = tables.stream().anyMatch(Table::isList);
    int height = Math.min(grids.computeSize(SWT.DEFAULT, SWT.DEFAULT).y, getSize().y / 2);
    GridDataFactory.fillDefaults().grab(true, !hasLists).hint(0, height).applyTo(grids);
    Tools.reveal(grids, grids.getChildren().length > 0);
    Tools.reveal(lists, hasLists);
    layout(true, true);
  }
}
