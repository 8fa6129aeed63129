package org.overlace.viewer.field.internal;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;
import org.overlace.core.result.Result;
import org.overlace.render.ColourMap;
import org.overlace.render.Component;
import org.overlace.render.FieldScenes;
import org.overlace.render.FieldStyle;
import org.overlace.ui.internal.widgets.Numbers;
import org.overlace.ui.internal.widgets.Tools;

/** The controls that say how a field is coloured and deformed. */
final class StyleControls {
  private static final int BANDS = 12;

  private final Runnable changed;
  private final ToolItem byElement;
  private final ToolItem deformed;
  private final ToolItem marks;
  private final Composite entries;
  private final Composite rangeGroup;
  private final Composite shapeGroup;
  private final Text least;
  private final Text greatest;
  private final Text magnification;
  private ColourMap map = ColourMap.VIOLET_TO_YELLOW;
  private boolean isBanded;
  private boolean hasOwnRange;

  /** Adds buttons to a row, and a row for numbers to the pane. */
  StyleControls(Composite row, Composite pane, Runnable changed) {
    this.changed = changed;
    var tools = new Tools(row);
    byElement =
        tools.toggle(
            "element", "By element\nEach cell's own values, without averaging", false, changed);
    deformed = tools.toggle("deformed", "Deformed shape", false, this::rearrange);
    marks = tools.toggle("marks", "Mark the minimum and maximum", true, changed);
    tools.menu("colours", "Colours and range", this::listColours);
    entries = Tools.row(pane);
    rangeGroup = group();
    least = Tools.entry(rangeGroup, "Range", 9, changed);
    greatest = Tools.entry(rangeGroup, "to", 9, changed);
    shapeGroup = group();
    magnification = Tools.entry(shapeGroup, "Magnify by", 9, changed);
    List.of(least, greatest, magnification).forEach(entry -> entry.setMessage("auto"));
    updateEntries();
  }

  private Composite group() {
    var group = new Composite(entries, SWT.NONE);
    RowLayoutFactory.fillDefaults()
        .center(true)
        .wrap(false)
        .margins(4, 0)
        .spacing(6)
        .applyTo(group);
    return group;
  }

  void offer(Result result) {
    deformed.setEnabled(FieldScenes.displacement(result).isPresent());
    deformed.setSelection(deformed.getSelection() && deformed.getEnabled());
    updateEntries();
  }

  /** A range that suited one field would not suit the next. */
  void forgetRange() {
    least.setText("");
    greatest.setText("");
  }

  FieldStyle style(Component component) {
    Double bottom = hasOwnRange ? number(least) : null;
    Double top = hasOwnRange ? number(greatest) : null;
    if (bottom != null && top != null && top <= bottom) {
      Tools.object(greatest, "The top of the range must be above its bottom.");
      top = null;
    }
    double factor =
        deformed.getSelection() ? Objects.requireNonNullElse(number(magnification), Double.NaN) : 0;
    return new FieldStyle(
        component,
        !byElement.getSelection(),
        map,
        isBanded ? BANDS : 0,
        bottom,
        top,
        factor,
        marks.getSelection());
  }

  private static @Nullable Double number(Text entry) {
    OptionalDouble number = Numbers.parse(entry.getText());
    Tools.object(
        entry,
        number.isPresent() || entry.getText().isBlank()
            ? null
            : "This must be a number such as 2.5e3, or empty.");
    return number.isPresent() ? number.getAsDouble() : null;
  }

  private void listColours(Menu menu) {
    for (ColourMap each : ColourMap.values()) {
      Tools.choice(menu, SWT.RADIO, each.title(), each == map, () -> change(() -> map = each));
    }
    Tools.separator(menu);
    Tools.choice(menu, SWT.CHECK, "Bands", isBanded, () -> change(() -> isBanded = !isBanded));
    Tools.choice(
        menu,
        SWT.CHECK,
        "Set the Range",
        hasOwnRange,
        () -> change(() -> hasOwnRange = !hasOwnRange));
  }

  private void change(Runnable setting) {
    setting.run();
    rearrange();
  }

  private void rearrange() {
    updateEntries();
    changed.run();
  }

  private void updateEntries() {
    Tools.reveal(rangeGroup, hasOwnRange);
    Tools.reveal(shapeGroup, deformed.getSelection());
    Tools.reveal(entries, hasOwnRange || deformed.getSelection());
  }
}
