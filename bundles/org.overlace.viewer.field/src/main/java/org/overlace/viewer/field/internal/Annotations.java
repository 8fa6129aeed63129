package org.overlace.viewer.field.internal;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.overlace.viewer.field.internal.render.Camera;
import org.overlace.viewer.field.internal.render.Shading;
import org.overlace.viewer.field.internal.render.Ticks;
import org.overlace.viewer.field.internal.render.Vector;

/** What is drawn over a picture: the mark at the maximum, and the axes. */
final class Annotations {
  private static final int RING = 6;
  private static final int LEADER = 16;
  private static final int AXIS = 22;
  private static final int DISC = AXIS + 18;
  private static final int LEAST_AREA = 150;
  private static final Color INK = new Color(25, 25, 25);
  private static final Color PAPER = new Color(255, 255, 255);

  private record Axis(String name, Vector direction, Color colour) {}

  private static final List<Axis> AXES =
      List.of(
          new Axis("x", new Vector(1, 0, 0), new Color(224, 72, 62)),
          new Axis("y", new Vector(0, 1, 0), new Color(46, 158, 87)),
          new Axis("z", new Vector(0, 0, 1), new Color(66, 133, 235)));

  private Annotations() {}

  static void paintPeak(GC gc, Plot plot, Camera camera, Point area, boolean visible) {
    Shading shading = plot.shading();
    if (shading.isConstant() || Math.min(area.x, area.y) < LEAST_AREA) {
      return;
    }
    Vector peak = camera.project(plot.surface().corner(shading.peak()), area.x, area.y);
    int x = (int) Math.round(peak.x());
    int y = (int) Math.round(peak.y());
    if (peak.x() < 0 || peak.y() < 0 || peak.x() >= area.x || peak.y() >= area.y) {
      return;
    }
    String label =
        "max " + Ticks.label(shading.range().max(), shading.range()) + (visible ? "" : " (behind)");
    Point text = gc.textExtent(label);
    int width = text.x + 8;
    int sideways = x + LEADER + width < area.x ? 1 : -1;
    int upward = y - 2 * LEADER - text.y > 0 ? 1 : -1;
    int endX = x + sideways * LEADER;
    int endY = y - upward * 2 * LEADER;
    // White under black shows on every colour of the map.
    for (int stroke : new int[] {3, 1}) {
      gc.setForeground(stroke == 1 ? INK : PAPER);
      gc.setLineWidth(stroke);
      gc.drawOval(x - RING, y - RING, 2 * RING, 2 * RING);
      gc.drawLine(x + sideways * RING / 2, y - upward * RING, endX, endY);
    }
    int left = Math.max(0, sideways > 0 ? endX : endX - width);
    int top = upward > 0 ? endY - text.y : endY;
    gc.setBackground(PAPER);
    gc.fillRectangle(left, top, width, text.y);
    gc.drawRectangle(left, top, width, text.y);
    gc.drawText(label, left + 4, top, true);
  }

  static void paintTriad(GC gc, Camera camera, Point area, Color background) {
    if (Math.min(area.x, area.y) < LEAST_AREA) {
      return;
    }
    int x = DISC + 2;
    int y = area.y - DISC - 2;
    gc.setBackground(background);
    gc.setAlpha(225);
    gc.fillOval(x - DISC, y - DISC, 2 * DISC, 2 * DISC);
    gc.setAlpha(255);
    gc.setLineWidth(2);
    Comparator<Axis> backToFront =
        Comparator.comparingDouble(axis -> axis.direction().dot(camera.toward()));
    for (Axis axis : AXES.stream().sorted(backToFront).toList()) {
      double rightward = axis.direction().dot(camera.right());
      double downward = -axis.direction().dot(camera.up());
      Point text = gc.textExtent(axis.name());
      gc.setForeground(axis.colour());
      gc.drawLine(x, y, x + (int) (AXIS * rightward), y + (int) (AXIS * downward));
      gc.drawText(
          axis.name(),
          x + (int) ((AXIS + 9) * rightward) - text.x / 2,
          y + (int) ((AXIS + 9) * downward) - text.y / 2,
          true);
    }
  }
}
