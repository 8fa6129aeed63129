package org.overlace.ui.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.overlace.core.Message;
import org.overlace.core.result.Comparison;
import org.overlace.core.result.Outcome;

/** The table of a comparison, with a row for each method. */
final class ComparisonTable extends Composite {
  private static final List<String> FIGURES =
      List.of("Patch test", "Imbalance", "Unknowns", "Seconds");
  private static final String MISSING = "–";

  private final Table table = new Table(this, SWT.FULL_SELECTION | SWT.SINGLE);

  ComparisonTable(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    table.setHeaderVisible(true);
  }

  void show(List<Comparison.Row> rows) {
    table.removeAll();
    List.of(table.getColumns()).forEach(TableColumn::dispose);
    Map<String, String> reports = reportTitles(rows);
    new TableColumn(table, SWT.LEFT).setText("Method");
    reports.values().forEach(title -> new TableColumn(table, SWT.RIGHT).setText(title));
    FIGURES.forEach(title -> new TableColumn(table, SWT.RIGHT).setText(title));
    for (Comparison.Row row : rows) {
      var cells = new ArrayList<>(List.of(row.method()));
      reports.keySet().forEach(name -> cells.add(report(row, name)));
      cells.addAll(figures(row));
      var item = new TableItem(table, SWT.NONE);
      item.setText(cells.toArray(String[]::new));
      row.messages().stream()
          .map(Message::severity)
          .max(Comparator.naturalOrder())
          .ifPresent(worst -> item.setImage(Notices.icon(worst)));
    }
    List.of(table.getColumns()).forEach(TableColumn::pack);
  }

  /** The height that shows every row. */
  int fullHeight() {
    return table.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
  }

  /** The title of each report's column, by the report's name. */
  private static Map<String, String> reportTitles(List<Comparison.Row> rows) {
    var titles = new LinkedHashMap<String, String>();
    for (Comparison.Row row : rows) {
      for (Outcome.Report report : row.reports()) {
        String unit = report.unit().isEmpty() ? "" : " [" + report.unit() + "]";
        titles.putIfAbsent(report.name(), report.name() + unit);
      }
    }
    return titles;
  }

  private static String report(Comparison.Row row, String name) {
    return row.reports().stream()
        .filter(report -> report.name().equals(name))
        .map(report -> Rows.numbers(report.values(), report.isList()))
        .findFirst()
        .orElse(MISSING);
  }

  private static List<String> figures(Comparison.Row row) {
    if (row.unknowns() == 0) {
      return Collections.nCopies(FIGURES.size(), MISSING);
    }
    return List.of(
        measure(row.patchTest()),
        measure(row.imbalance()),
        String.format(Locale.ROOT, "%,d", row.unknowns()),
        String.format(Locale.ROOT, "%.2f", row.seconds()));
  }

  private static String measure(double value) {
    return Double.isNaN(value) ? MISSING : Rows.rough(value);
  }
}
