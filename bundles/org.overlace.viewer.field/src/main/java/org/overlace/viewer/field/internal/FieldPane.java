package org.overlace.viewer.field.internal;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.overlace.core.internal.snapshot.Snapshot;
import org.overlace.core.result.Result;
import org.overlace.render.Camera;
import org.overlace.render.FieldScene;
import org.overlace.render.FieldScenes;
import org.overlace.render.FieldStyle;
import org.overlace.render.Frame;
import org.overlace.render.Probe;
import org.overlace.render.View;
import org.overlace.ui.internal.widgets.Background;
import org.overlace.ui.internal.widgets.FieldChoice;
import org.overlace.ui.internal.widgets.SceneCanvas;
import org.overlace.ui.internal.widgets.Tools;
import org.overlace.ui.internal.widgets.ViewControls;
import org.overlace.ui.viewers.ViewerInput;

/** A picture of a field under its controls. Solving the same model again keeps choices and view. */
final class FieldPane extends Composite {
  private static final String HINT = "Click the structure to probe it.";

  private final FieldChoice field;

  /** The probe again, as text that can be copied and read aloud. */
  private final Text readout;

  private final StyleControls style;
  private final ViewControls view;
  private final SceneCanvas canvas;
  private final Background loader;
  private final Background prober;
  private @Nullable Path model;
  private @Nullable FieldScenes scenes;
  private @Nullable FieldScene scene;
  private @Nullable Probe probe;
  private double shownMagnification;

  FieldPane(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite row = Tools.row(this);
    field = new FieldChoice(row, this::changeField);
    style = new StyleControls(row, this, this::load);
    view = new ViewControls(row, this, this::canvas, this::load);
    canvas = new SceneCanvas(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    readout = new Text(this, SWT.READ_ONLY | SWT.SINGLE);
    readout.setText(HINT);
    GridDataFactory.fillDefaults().hint(0, SWT.DEFAULT).applyTo(readout);
    loader = new Background("Preparing the picture", this, canvas::showNote);
    prober = new Background("Probing", this, canvas::showNote);
    canvas.onClick(this::probe);
    canvas.addListener(SWT.KeyDown, this::press);
  }

  private SceneCanvas canvas() {
    return canvas;
  }

  void show(ViewerInput input) {
    if (!input.model().equals(model)) {
      canvas.showNote("Preparing the picture…");
      style.forgetRange();
    }
    Result result = input.result();
    model = input.model();
    scenes = new FieldScenes(result, input.units());
    scene = null;
    probe = null;
    field.offer(result);
    style.offer(result);
    view.offer(Snapshot.of(result).structure());
    load();
  }

  private void changeField() {
    style.forgetRange();
    load();
  }

  private void load() {
    FieldScenes source = scenes;
    if (source == null) {
      return;
    }
    FieldStyle wanted = style.style(field.chosen());
    View shown = view.view();
    Probe probed = probe;
    loader.submit(
        work -> source.scene(wanted, shown, probed, work),
        ready -> {
          if (source.equals(scenes)) {
            scene = ready;
            readout.setText(
                ready.probeLines().isEmpty() ? HINT : String.join("   ", ready.probeLines()));
            canvas.show(ready, Double.compare(wanted.magnification(), shownMagnification) != 0);
            shownMagnification = wanted.magnification();
          }
        });
  }

  private void probe(Camera camera, Frame frame, int x, int y) {
    FieldScene clicked = scene;
    FieldScenes source = scenes;
    if (clicked != null) {
      prober.submit(
          work -> clicked.probe(camera, frame, x, y, work),
          found -> {
            if (Objects.equals(source, scenes)) {
              probe = found.orElse(null);
              load();
            }
          });
    }
  }

  private void press(Event event) {
    if (event.keyCode == SWT.ESC) {
      probe = null;
      load();
    }
  }
}
