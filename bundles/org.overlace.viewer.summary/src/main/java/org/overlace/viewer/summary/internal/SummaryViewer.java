package org.overlace.viewer.summary.internal;

import java.util.ArrayList;
import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.overlace.report.Table;
import org.overlace.report.Tables;
import org.overlace.ui.viewers.FindingsInput;
import org.overlace.ui.viewers.ResultViewer;
import org.overlace.ui.viewers.ViewerInput;

/**
 * Reports, expectations, self-checks, timings, sweeps and comparisons, to read, copy and export.
 */
public final class SummaryViewer implements ResultViewer {
  private @Nullable SummaryPane pane;

  @Override
  public void createControl(Composite parent) {
    pane = new SummaryPane(parent);
  }

  @Override
  public void show(ViewerInput input) {
    Objects.requireNonNull(pane)
        .show(
            input.model(),
            Tables.of(input.outcome(), input.result(), input.units()),
            input::reveal);
  }

  @Override
  public void showFindings(FindingsInput input) {
    var tables = new ArrayList<Table>();
    input.inspection().map(Tables::of).ifPresent(tables::addAll);
    input.comparison().map(Tables::of).ifPresent(tables::add);
    Objects.requireNonNull(pane).show(input.model(), tables, location -> {});
  }
}
