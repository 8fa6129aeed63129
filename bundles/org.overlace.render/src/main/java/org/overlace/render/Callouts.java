package org.overlace.render;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Labels with leaders to places in a picture. Each avoids the edges and those before it. */
final class Callouts {
  private static final int RING = 5;
  private static final int LEADER = 16;
  private static final int PADDING = 4;
  private static final int INK = 0x191919;
  private static final int PAPER = 0xFFFFFF;

  private final Pen pen;
  private final Rectangle2D room;
  private final List<Rectangle2D> taken = new ArrayList<>();

  Callouts(Pen pen, Frame area) {
    this.pen = pen;
    room = new Rectangle2D.Double(0, 0, area.width(), area.height());
  }

  void draw(Vector place, List<String> lines) {
    if (place.x() < -1
        || place.y() < -1
        || place.x() > room.getWidth() + 1
        || place.y() > room.getHeight() + 1) {
      return;
    }
    int width =
        lines.stream().mapToInt(line -> Pen.width(line, Pen.PLAIN)).max().orElse(0) + 2 * PADDING;
    Rectangle2D box = box(place, width, lines.size() * Pen.LINE + 2);
    taken.add(box);
    double endX = Math.max(box.getMinX(), Math.min(box.getMaxX(), place.x()));
    double endY = Math.max(box.getMinY(), Math.min(box.getMaxY(), place.y()));
    double start = RING / Math.max(RING, Math.hypot(endX - place.x(), endY - place.y()));
    var mark = new Path2D.Double(Pen.disc(place.x(), place.y(), RING));
    mark.moveTo(place.x() + start * (endX - place.x()), place.y() + start * (endY - place.y()));
    mark.lineTo(endX, endY);
    // White under black shows on every colour of the map.
    pen.stroke(mark, PAPER, 3);
    pen.stroke(mark, INK, 1);
    pen.fill(box, PAPER);
    pen.stroke(box, INK, 0.8);
    for (int line = 0; line < lines.size(); line++) {
      pen.text(
          lines.get(line), Pen.PLAIN, INK, box.getX() + PADDING, box.getY() + 1 + line * Pen.LINE);
    }
  }

  private Rectangle2D box(Vector place, int width, int height) {
    var candidates = new ArrayList<Rectangle2D>();
    for (double y : new double[] {place.y() - 2 * LEADER - height, place.y() + 2 * LEADER}) {
      for (double x : new double[] {place.x() + LEADER, place.x() - LEADER - width}) {
        candidates.add(
            new Rectangle2D.Double(
                Math.max(1, Math.min(room.getWidth() - width - 1, x)), y, width, height));
      }
    }
    return candidates.stream()
        .min(
            Comparator.comparingLong(
                box ->
                    (room.contains(box) ? 0 : 10) + taken.stream().filter(box::intersects).count()))
        .orElseThrow();
  }
}
