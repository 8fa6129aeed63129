package org.overlace.viewer.field.internal;

import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.overlace.ui.viewers.ResultViewer;
import org.overlace.ui.viewers.ViewerInput;

/** A colour plot of one field on the whole structure, with the controls that choose it. */
public final class FieldViewer implements ResultViewer {
  private @Nullable FieldPane pane;

  @Override
  public void createControl(Composite parent) {
    pane = new FieldPane(parent);
  }

  @Override
  public void show(ViewerInput input) {
    Objects.requireNonNull(pane).show(input);
  }
}
