package org.overlace.viewer.plot.internal;

import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.viewers.ResultViewer;
import org.overlace.ui.viewers.ViewerInput;

/** Curves of a result, with the controls that choose them. */
public final class PlotViewer implements ResultViewer {
  private @Nullable PlotPane pane;

  @Override
  public void createControl(Composite parent) {
    pane = new PlotPane(parent);
  }

  @Override
  public void show(ViewerInput input) {
    Objects.requireNonNull(pane).show(input);
  }
}
