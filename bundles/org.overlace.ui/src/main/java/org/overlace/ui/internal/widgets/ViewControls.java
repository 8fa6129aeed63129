package org.overlace.ui.internal.widgets;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolItem;
import org.overlace.core.Words;
import org.overlace.core.internal.snapshot.VisiblePart;
import org.overlace.core.internal.snapshot.VisibleStructure;
import org.overlace.render.Direction;
import org.overlace.render.Vector;
import org.overlace.render.View;

/** The controls that every picture of a structure has: its mesh, parts, cutting plane and views. */
public final class ViewControls {
  private static final int STOPS = 200;
  private static final List<String> NORMALS = List.of("x", "y", "z");

  private final Set<String> hidden = new HashSet<>();
  private final Runnable changed;
  private final ToolItem mesh;
  private final ToolItem cut;
  private final ToolItem views;
  private final Composite cutRow;
  private final Combo normal;
  private final ToolItem flip;
  private final Scale position;
  private final Label place;
  private List<String> parts = List.of();
  private double[] box = new double[6];

  /** Adds buttons to a row, and a row for the cutting plane to the pane. */
  public ViewControls(
      Composite row, Composite pane, Supplier<SceneCanvas> canvas, Runnable changed) {
    this.changed = changed;
    var tools = new Tools(row);
    mesh = tools.toggle("mesh", "Mesh edges", true, changed);
    tools.menu("parts", "Parts", this::listParts);
    cut = tools.toggle("cut", "Cutting plane", false, this::moved);
    views = tools.menu("views", "Standard views", menu -> listViews(menu, canvas.get()));
    tools.button("fit", "Fit\nShow the whole structure (double click)", () -> canvas.get().fit());
    tools.button("picture", "Save picture", () -> canvas.get().savePicture("picture"));

    cutRow = new Composite(pane, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 0).applyTo(cutRow);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(cutRow);
    normal = new Combo(cutRow, SWT.READ_ONLY);
    normal.setItems(NORMALS.stream().map(axis -> "Across " + axis).toArray(String[]::new));
    normal.select(0);
    normal.addListener(SWT.Selection, event -> moved());
    flip = new Tools(cutRow).toggle("flip", "Keep the other side", false, this::moved);
    position = new Scale(cutRow, SWT.HORIZONTAL);
    position.setMaximum(STOPS);
    position.setSelection(STOPS / 2);
    position.setPageIncrement(STOPS / 10);
    position.addListener(SWT.Selection, event -> moved());
    GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER).applyTo(position);
    place = new Label(cutRow, SWT.NONE);
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(place);
    Tools.reveal(cutRow, false);
  }

  /** Offers the parts of a structure. Those that are off stay so, if it has them and others. */
  public void offer(VisibleStructure structure) {
    parts = structure.parts().stream().map(VisiblePart::name).toList();
    box = structure.box();
    hidden.retainAll(hidden.containsAll(parts) ? List.of() : parts);
    boolean isSolid = structure.dimension() == 3;
    views.setEnabled(isSolid);
    cut.setEnabled(isSolid);
    cut.setSelection(cut.getSelection() && isSolid);
    updateCutRow();
  }

  public View view() {
    return new View(Set.copyOf(hidden), cut.getSelection() ? plane() : null, mesh.getSelection());
  }

  /** It first removes the side that the isometric view is from. */
  private View.Cut plane() {
    int axis = normal.getSelectionIndex();
    var direction = new double[3];
    direction[axis] = (axis == 1) == flip.getSelection() ? 1 : -1;
    return new View.Cut(Vector.at(direction, 0), direction[axis] > 0 ? share() : 1 - share());
  }

  private double share() {
    return (double) position.getSelection() / STOPS;
  }

  private void moved() {
    updateCutRow();
    changed.run();
  }

  private void updateCutRow() {
    int axis = normal.getSelectionIndex();
    place.setText(
        NORMALS.get(axis)
            + " = "
            + Words.number(box[axis] + share() * (box[3 + axis] - box[axis])));
    if (cutRow.getVisible() != cut.getSelection()) {
      Tools.reveal(cutRow, cut.getSelection());
    }
  }

  private void listParts(Menu menu) {
    for (String part : parts) {
      Tools.choice(
          menu,
          SWT.CHECK,
          part,
          !hidden.contains(part),
          () -> {
            if (!hidden.remove(part)) {
              hidden.add(part);
            }
            changed.run();
          });
    }
  }

  private static void listViews(Menu menu, SceneCanvas canvas) {
    for (Direction direction : Direction.values()) {
      String label = direction == Direction.ISOMETRIC ? "Isometric" : "From " + direction.word();
      Tools.choice(menu, SWT.PUSH, label, false, () -> canvas.lookFrom(direction));
    }
  }
}
