package org.overlace.viewer.field.internal;

import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.overlace.viewer.field.internal.render.ColourMap;
import org.overlace.viewer.field.internal.render.Interval;
import org.overlace.viewer.field.internal.render.Ticks;

/** The colour bar at the right of a plot, with round numbers and the extremes. */
final class Legend {
  private static final int MARGIN = 10;
  private static final int BAR_WIDTH = 16;
  private static final int LONGEST_BAR = 360;
  private static final int LEAST_WIDTH = 100;
  private static final int MOST_TICKS = 9;

  private Legend() {}

  /** The room that it takes; none where it would leave too little for the plot. */
  static int width(Control canvas, Plot plot) {
    var gc = new GC(canvas);
    int widest =
        Stream.of(plot.unit(), extreme("max", plot), extreme("min", plot))
            .mapToInt(text -> gc.textExtent(text).x)
            .max()
            .orElseThrow();
    int line = gc.getFontMetrics().getHeight();
    gc.setFont(titleFont());
    widest = Math.max(widest, gc.textExtent(plot.title()).x);
    gc.dispose();
    int width = Math.max(LEAST_WIDTH, widest + 2 * MARGIN);
    Point size = canvas.getSize();
    return size.x < 2 * width || size.y < 7 * line ? 0 : width;
  }

  private static Font titleFont() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  }

  private static String extreme(String which, Plot plot) {
    Interval range = plot.shading().range();
    return which + " " + Ticks.label(which.equals("max") ? range.max() : range.min(), range);
  }

  static void paint(GC gc, Control canvas, Plot plot) {
    int width = width(canvas, plot);
    if (width == 0) {
      return;
    }
    Point size = canvas.getSize();
    gc.setBackground(canvas.getBackground());
    gc.fillRectangle(size.x - width, 0, width, size.y);
    int line = gc.getFontMetrics().getHeight();
    int x = size.x - width + MARGIN;
    int length = Math.min(LONGEST_BAR, size.y - 6 * line);
    int top = (size.y - length) / 2 + line;
    gc.setFont(titleFont());
    gc.drawText(plot.title(), x, top - 7 * line / 2, true);
    gc.setFont(canvas.getFont());
    gc.drawText(plot.unit(), x, top - 5 * line / 2, true);
    Interval range = plot.shading().range();
    if (plot.shading().isConstant()) {
      gc.setBackground(colour(0.5));
      gc.fillRectangle(x, top - line, BAR_WIDTH, line);
      gc.drawText(Ticks.label(range.max(), range), x + BAR_WIDTH + 6, top - line, true);
      gc.drawText("uniform", x, top + line / 4, true);
      return;
    }
    gc.drawText(extreme("max", plot), x, top - 3 * line / 2 + 2, true);
    gc.drawText(extreme("min", plot), x, top + length + line / 2 - 2, true);
    for (int y = 0; y < length; y++) {
      gc.setBackground(colour(1 - (y + 0.5) / length));
      gc.fillRectangle(x, top + y, BAR_WIDTH, 1);
    }
    for (Ticks.Tick tick : Ticks.within(range, Math.min(MOST_TICKS, 1 + length / (line + 4)))) {
      int y = top + (int) Math.round((length - 1) * (range.max() - tick.value()) / range.length());
      gc.drawLine(x + BAR_WIDTH, y, x + BAR_WIDTH + 3, y);
      gc.drawText(tick.label(), x + BAR_WIDTH + 7, y - line / 2, true);
    }
  }

  private static Color colour(double level) {
    int rgb = ColourMap.colour(level);
    return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }
}
