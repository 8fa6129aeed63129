package org.overlace.viewer.field.internal;

import java.nio.ByteBuffer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.overlace.runtime.Work;
import org.overlace.viewer.field.internal.render.Camera;
import org.overlace.viewer.field.internal.render.Frame;
import org.overlace.viewer.field.internal.render.Picture;
import org.overlace.viewer.field.internal.render.Renderer;
import org.overlace.viewer.field.internal.render.Scene;
import org.overlace.viewer.field.internal.render.Surface;

/** Shows the renderer's pictures under a legend, and moves the camera with mouse and keys. */
final class PlotCanvas extends Canvas {
  private static final double RADIANS_PER_POINT = 0.01;
  private static final double ZOOM_STEP = 1.25;
  private static final double WIDEST_VIEW = 20;
  private static final double NARROWEST_VIEW = 1e-6;
  private static final int KEY_STEP = 15;
  private static final PaletteData RGB_BYTES = new PaletteData(0xFF0000, 0xFF00, 0xFF);

  private final Background renderer = new Background("Drawing the plot", this, this::showNote);
  private String note = "";
  private @Nullable Plot plot;
  private @Nullable Camera camera;
  private @Nullable Shown shown;
  private @Nullable Point dragged;
  private boolean meshEdges = true;

  /** A picture on the screen, with what its annotations must agree with. */
  private record Shown(Image image, Plot plot, Camera camera, Point size, boolean peakVisible) {}

  private record Rendered(ImageData data, boolean peakVisible) {}

  PlotCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> render());
    addListener(SWT.ZoomChanged, event -> render());
    addListener(SWT.Dispose, event -> replace(null));
    addListener(SWT.MouseDown, event -> dragged = new Point(event.x, event.y));
    addListener(SWT.MouseMove, this::drag);
    addListener(
        SWT.MouseUp,
        event -> {
          dragged = null;
          setFocus();
          render();
        });
    addListener(SWT.MouseDoubleClick, event -> fit());
    addListener(
        SWT.MouseVerticalWheel, event -> zoom(Integer.signum(event.count), event.x, event.y));
    addListener(SWT.KeyDown, this::press);
    addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
  }

  /** Shows a plot, from the same view as the last if the structure is much the same. */
  void show(Plot newPlot) {
    Surface surface = newPlot.surface();
    if (plot == null || !surface.resembles(plot.surface())) {
      camera = Camera.initial(surface);
    }
    plot = newPlot;
    render();
  }

  /** Shows a sentence in the place of a plot. */
  void showNote(String text) {
    note = text;
    plot = null;
    replace(null);
    redraw();
  }

  void setMeshEdges(boolean drawn) {
    meshEdges = drawn;
    render();
  }

  void fit() {
    if (plot != null && camera != null) {
      camera = camera.fitted(plot.surface());
      render();
    }
  }

  private void drag(Event event) {
    if (dragged != null && (event.stateMask & SWT.BUTTON_MASK) != 0) {
      boolean pans = (event.stateMask & (SWT.SHIFT | SWT.BUTTON2 | SWT.BUTTON3)) != 0;
      move(event.x - dragged.x, event.y - dragged.y, pans);
      dragged = new Point(event.x, event.y);
    }
  }

  private void press(Event event) {
    boolean pans = (event.stateMask & SWT.SHIFT) != 0;
    Point area = area();
    switch (event.character == 0 ? event.keyCode : event.character) {
      case SWT.ARROW_LEFT -> move(-KEY_STEP, 0, pans);
      case SWT.ARROW_RIGHT -> move(KEY_STEP, 0, pans);
      case SWT.ARROW_UP -> move(0, -KEY_STEP, pans);
      case SWT.ARROW_DOWN -> move(0, KEY_STEP, pans);
      case '+', '=' -> zoom(1, area.x / 2, area.y / 2);
      case '-' -> zoom(-1, area.x / 2, area.y / 2);
      case 'f' -> fit();
      default -> {}
    }
  }

  private void move(int rightward, int downward, boolean pans) {
    if (plot == null || camera == null) {
      return;
    }
    Point area = area();
    double scale = camera.scale(area.x, area.y);
    camera =
        plot.surface().isSolid() && !pans
            ? camera.turned(RADIANS_PER_POINT * rightward, RADIANS_PER_POINT * downward)
            : camera.panned(rightward / scale, downward / scale);
    render();
  }

  private void zoom(int steps, int x, int y) {
    if (plot == null || camera == null) {
      return;
    }
    Point area = area();
    double scale = camera.scale(area.x, area.y);
    Camera zoomed =
        camera.zoomed(
            Math.pow(ZOOM_STEP, steps), (x - area.x / 2.0) / scale, (y - area.y / 2.0) / scale);
    double view = Math.max(zoomed.halfWidth(), zoomed.halfHeight()) / plot.surface().size();
    if (view > NARROWEST_VIEW && view < WIDEST_VIEW) {
      camera = zoomed;
      render();
    }
  }

  /** The size of the picture, in points: all but the legend. */
  private Point area() {
    Point size = getSize();
    int legend = plot == null ? 0 : Legend.width(this, plot);
    return new Point(Math.max(1, size.x - legend), Math.max(1, size.y));
  }

  private void render() {
    Plot drawn = plot;
    Camera view = camera;
    if (drawn == null || view == null) {
      return;
    }
    Point area = area();
    int zoom = getMonitor().getZoom();
    int samples = dragged != null ? 1 : zoom > 100 ? 2 : 3;
    var frame = new Frame(pixels(area.x, zoom), pixels(area.y, zoom), zoom / 100.0, samples);
    var scene = new Scene(drawn.surface(), drawn.shading(), view, meshEdges, rgb(getBackground()));
    renderer.submit(
        () -> draw(scene, frame),
        rendered -> {
          if (drawn.equals(plot)) {
            ImageDataProvider provider =
                asked ->
                    asked == zoom
                        ? rendered.data()
                        : rendered.data().scaledTo(pixels(area.x, asked), pixels(area.y, asked));
            replace(
                new Shown(
                    new Image(getDisplay(), provider), drawn, view, area, rendered.peakVisible()));
            redraw();
          }
        });
  }

  private static int pixels(int points, int zoom) {
    return Math.max(1, Math.round(points * zoom / 100f));
  }

  private static int rgb(Color colour) {
    return (colour.getRed() << 16) | (colour.getGreen() << 8) | colour.getBlue();
  }

  private static Rendered draw(Scene scene, Frame frame) {
    Picture picture = Renderer.render(scene, frame, Work.onAllCores());
    var data = new ImageData(frame.width(), frame.height(), 32, RGB_BYTES);
    ByteBuffer.wrap(data.data).asIntBuffer().put(picture.pixels());
    return new Rendered(data, picture.isPeakVisible());
  }

  private void replace(@Nullable Shown next) {
    if (shown != null) {
      shown.image().dispose();
    }
    shown = next;
  }

  private void paint(GC gc) {
    if (shown == null) {
      gc.drawText(note, 8, 8, true);
      return;
    }
    gc.drawImage(shown.image(), 0, 0);
    gc.setAntialias(SWT.ON);
    Legend.paint(gc, this, shown.plot());
    Annotations.paintPeak(gc, shown.plot(), shown.camera(), shown.size(), shown.peakVisible());
    if (shown.plot().surface().isSolid()) {
      Annotations.paintTriad(gc, shown.camera(), shown.size(), getBackground());
    }
  }
}
