package org.overlace.ui.internal.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.overlace.core.result.Result;
import org.overlace.render.Component;

/** A list of the fields of a result, with their components. */
public final class FieldChoice {
  private final Combo combo;
  private List<Component> components = List.of();

  public FieldChoice(Composite row, Runnable changed) {
    combo = new Combo(row, SWT.READ_ONLY);
    combo.addListener(
        SWT.Selection,
        event -> {
          describe();
          changed.run();
        });
  }

  public Control control() {
    return combo;
  }

  /** Lists the fields of a result, and keeps the choice if it is among them. */
  public void offer(Result result) {
    String kept = combo.getText();
    components = Component.all(result);
    combo.setItems(components.stream().map(Component::title).toArray(String[]::new));
    combo.select(
        combo.indexOf(kept) >= 0
            ? combo.indexOf(kept)
            : components.indexOf(Component.first(result)));
    describe();
    combo.requestLayout();
  }

  public Component chosen() {
    return components.get(combo.getSelectionIndex());
  }

  private void describe() {
    combo.setToolTipText(chosen().quantity().description());
  }
}
