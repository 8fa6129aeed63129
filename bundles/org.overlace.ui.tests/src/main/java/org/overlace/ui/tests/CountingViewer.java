package org.overlace.ui.tests;

import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.viewers.ResultViewer;
import org.overlace.ui.viewers.ViewerInput;

/** A third party's viewer, which shows the number of unknowns. */
public final class CountingViewer implements ResultViewer {
  private @Nullable CLabel label;

  @Override
  public void createControl(Composite parent) {
    label = new CLabel(parent, SWT.CENTER);
  }

  @Override
  public void show(ViewerInput input) {
    Objects.requireNonNull(label).setText("Counted " + input.result().unknowns());
  }
}
