package org.overlace.viewer.field.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.overlace.core.result.Quantity;
import org.overlace.core.result.Skin;
import org.overlace.ui.viewers.ViewerInput;
import org.overlace.viewer.field.internal.render.Surface;

/** The choice of a field, above its plot. Solving the same model again keeps choice and view. */
final class FieldPane extends Composite {
  private static final int BUTTON_WIDTH = 64;

  private final Combo fieldChoice;
  private final Combo componentChoice;
  private final PlotCanvas canvas;
  private final Background loader;
  private List<Quantity> quantities = List.of();
  private List<Component> components = List.of();
  private @Nullable ViewerInput input;
  private @Nullable Component chosen;

  FieldPane(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    var bar = new Composite(this, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).margins(4, 2).spacing(6).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    canvas = new PlotCanvas(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    loader = new Background("Preparing the plot", this, canvas::showNote);

    fieldChoice = new Combo(bar, SWT.READ_ONLY);
    fieldChoice.addListener(SWT.Selection, event -> listComponents(""));
    componentChoice = new Combo(bar, SWT.READ_ONLY);
    componentChoice.setToolTipText("Component");
    componentChoice.setLayoutData(new RowData());
    componentChoice.addListener(SWT.Selection, event -> load());
    var mesh = new Button(bar, SWT.TOGGLE);
    mesh.setText("Mesh");
    mesh.setToolTipText("Draw the edges of the cells");
    mesh.setSelection(true);
    mesh.addListener(SWT.Selection, event -> canvas.setMeshEdges(mesh.getSelection()));
    mesh.setLayoutData(new RowData(BUTTON_WIDTH, SWT.DEFAULT));
    var fit = new Button(bar, SWT.PUSH);
    fit.setText("Fit");
    fit.setLayoutData(new RowData(BUTTON_WIDTH, SWT.DEFAULT));
    fit.setToolTipText("Show the whole structure (double click on the plot)");
    fit.addListener(SWT.Selection, event -> canvas.fit());
  }

  void show(ViewerInput newInput) {
    Component kept = input != null && input.model().equals(newInput.model()) ? chosen : null;
    if (kept == null) {
      canvas.showNote("Preparing the plot…");
    }
    input = newInput;
    quantities = newInput.result().quantities().stream().filter(each -> !each.alias()).toList();
    fieldChoice.setItems(quantities.stream().map(Quantity::name).toArray(String[]::new));
    if (quantities.isEmpty()) {
      canvas.showNote("This result has no field.");
      return;
    }
    int index = kept == null ? -1 : fieldChoice.indexOf(kept.quantity().name());
    fieldChoice.select(index < 0 ? quantities.size() - 1 : index);
    listComponents(kept == null ? "" : kept.name());
  }

  private void listComponents(String preferred) {
    Quantity quantity = quantities.get(fieldChoice.getSelectionIndex());
    fieldChoice.setToolTipText(quantity.description());
    components = Component.of(quantity, Objects.requireNonNull(input).result().dimension());
    componentChoice.setItems(components.stream().map(Component::name).toArray(String[]::new));
    componentChoice.select(Math.max(0, componentChoice.indexOf(preferred)));
    componentChoice.setVisible(components.size() > 1);
    ((RowData) componentChoice.getLayoutData()).exclude = components.size() <= 1;
    layout(true, true);
    load();
  }

  private void load() {
    ViewerInput shown = Objects.requireNonNull(input);
    Component component = components.get(componentChoice.getSelectionIndex());
    chosen = component;
    loader.submit(
        () -> plot(shown, component),
        plot -> {
          if (component.equals(chosen)) {
            canvas.show(plot);
          }
        });
  }

  private static Plot plot(ViewerInput input, Component component) {
    Skin skin = input.result().skin();
    return new Plot(
        new Surface(skin, input.result().dimension()),
        component.shading(skin),
        component.title(),
        input.units().label(component.quantity().dimension()));
  }
}
