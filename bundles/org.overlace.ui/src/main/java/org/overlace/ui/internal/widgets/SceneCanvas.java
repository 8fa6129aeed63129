package org.overlace.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.overlace.render.Camera;
import org.overlace.render.Direction;
import org.overlace.render.Extent;
import org.overlace.render.Frame;
import org.overlace.render.Scene;
import org.overlace.render.Vector;
import org.overlace.runtime.Work;

/** Shows a scene, and moves its camera with mouse and keys. */
public final class SceneCanvas extends PictureCanvas {
  private static final double RADIANS_PER_POINT = 0.01;
  private static final double ZOOM_STEP = 1.25;
  private static final double WIDEST_VIEW = 20;
  private static final double NARROWEST_VIEW = 1e-6;
  private static final int KEY_STEP = 15;

  /** A press that moves by no more than this is a click. */
  private static final int TREMOR = 3;

  private @Nullable Scene scene;
  private @Nullable Extent lastExtent;
  private Camera camera = new Camera(0, 0, new Vector(0, 0, 0), 1, 1);
  private boolean isFitted = true;
  private @Nullable Point pressed;
  private boolean isDragging;
  private Click click = (shown, frame, x, y) -> {};

  /** Hears of a click at a place of the picture that a camera and a frame gave. */
  public interface Click {
    void at(Camera camera, Frame frame, int x, int y);
  }

  public SceneCanvas(Composite parent) {
    super(parent);
    addListener(SWT.MouseDown, event -> pressed = new Point(event.x, event.y));
    addListener(SWT.MouseMove, this::drag);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseDoubleClick, event -> fit());
    addListener(
        SWT.MouseVerticalWheel, event -> zoom(Integer.signum(event.count), event.x, event.y));
    addListener(SWT.KeyDown, this::press);
    addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
  }

  public void onClick(Click listener) {
    click = listener;
  }

  /**
   * Shows a scene, from the same view as the last if the structure is much the same.
   *
   * @param refits whether a view that showed all should do so again, as after a change of shape
   */
  public void show(Scene next, boolean refits) {
    Extent extent = next.extent();
    if (lastExtent == null || !extent.resembles(lastExtent)) {
      boolean keepsSide = lastExtent != null && lastExtent.isSolid() && extent.isSolid();
      camera = keepsSide ? camera.fitted(extent) : Direction.ISOMETRIC.camera(extent);
      isFitted = true;
    } else if (refits && isFitted) {
      camera = camera.fitted(extent);
    }
    scene = next;
    lastExtent = extent;
    look(camera, isFitted);
  }

  @Override
  public void showNote(String text) {
    scene = null;
    super.showNote(text);
  }

  public void fit() {
    if (scene != null) {
      look(camera.fitted(scene.extent()), true);
    }
  }

  public void lookFrom(Direction direction) {
    if (scene != null) {
      look(direction.camera(scene.extent()), true);
    }
  }

  private void look(Camera next, boolean fitted) {
    Scene shown = scene;
    camera = next;
    isFitted = fitted;
    if (shown != null) {
      show(frame -> shown.draw(next, frame, Work.onAllCores()), isDragging);
    }
  }

  private void drag(Event event) {
    if (pressed == null || (event.stateMask & SWT.BUTTON_MASK) == 0) {
      return;
    }
    int rightward = event.x - pressed.x;
    int downward = event.y - pressed.y;
    isDragging |= Math.hypot(rightward, downward) > TREMOR;
    if (isDragging) {
      pressed = new Point(event.x, event.y);
      move(rightward, downward, (event.stateMask & (SWT.SHIFT | SWT.BUTTON2 | SWT.BUTTON3)) != 0);
    }
  }

  private void release(Event event) {
    setFocus();
    if (isDragging) {
      isDragging = false;
      look(camera, isFitted);
    } else if (pressed != null && event.button == 1 && event.count < 2) {
      click.at(camera, frame(), event.x, event.y);
    }
    pressed = null;
  }

  private void press(Event event) {
    boolean pans = (event.stateMask & SWT.SHIFT) != 0;
    Frame area = scene == null ? frame() : scene.area(frame());
    switch (event.character == 0 ? event.keyCode : event.character) {
      case SWT.ARROW_LEFT -> move(-KEY_STEP, 0, pans);
      case SWT.ARROW_RIGHT -> move(KEY_STEP, 0, pans);
      case SWT.ARROW_UP -> move(0, -KEY_STEP, pans);
      case SWT.ARROW_DOWN -> move(0, KEY_STEP, pans);
      case '+', '=' -> zoom(1, area.width() / 2, area.height() / 2);
      case '-' -> zoom(-1, area.width() / 2, area.height() / 2);
      case 'f' -> fit();
      case 'i' -> lookFrom(Direction.ISOMETRIC);
      case 'x' -> lookFrom(Direction.FROM_PLUS_X);
      case 'y' -> lookFrom(Direction.FROM_PLUS_Y);
      case 'z' -> lookFrom(Direction.FROM_PLUS_Z);
      default -> {}
    }
  }

  private void move(int rightward, int downward, boolean pans) {
    if (scene == null) {
      return;
    }
    Frame area = scene.area(frame());
    double scale = camera.scale(area.width(), area.height());
    look(
        scene.extent().isSolid() && !pans
            ? camera.turned(RADIANS_PER_POINT * rightward, RADIANS_PER_POINT * downward)
            : camera.panned(rightward / scale, downward / scale),
        false);
  }

  private void zoom(int steps, int x, int y) {
    if (scene == null) {
      return;
    }
    Frame area = scene.area(frame());
    double scale = camera.scale(area.width(), area.height());
    Camera zoomed =
        camera.zoomed(
            Math.pow(ZOOM_STEP, steps),
            (x - area.width() / 2.0) / scale,
            (y - area.height() / 2.0) / scale);
    double view = Math.max(zoomed.halfWidth(), zoomed.halfHeight()) / scene.extent().size();
    if (view > NARROWEST_VIEW && view < WIDEST_VIEW) {
      look(zoomed, false);
    }
  }
}
