package org.overlace.render;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;

/** The axes in the corner of a picture of a solid. */
final class Triad {
  private static final int LENGTH = 22;
  private static final int DISC = LENGTH + 18;

  private record Axis(String name, Vector direction, int colour) {}

  private static final List<Axis> AXES =
      List.of(
          new Axis("x", new Vector(1, 0, 0), 0xE0483E),
          new Axis("y", new Vector(0, 1, 0), 0x2E9E57),
          new Axis("z", new Vector(0, 0, 1), 0x4285EB));

  private Triad() {}

  static void draw(Pen pen, Camera camera, Frame area) {
    if (Math.min(area.width(), area.height()) < 4 * DISC) {
      return;
    }
    int x = DISC + 2;
    int y = area.height() - DISC - 2;
    pen.fill(Pen.disc(x, y, DISC), area.background(), 0.85);
    Comparator<Axis> backToFront =
        Comparator.comparingDouble(axis -> axis.direction().dot(camera.toward()));
    for (Axis axis : AXES.stream().sorted(backToFront).toList()) {
      double rightward = axis.direction().dot(camera.right());
      double downward = -axis.direction().dot(camera.up());
      if (Math.hypot(rightward, downward) > 0.1) {
        pen.stroke(
            new Line2D.Double(x, y, x + LENGTH * rightward, y + LENGTH * downward),
            axis.colour(),
            2);
        pen.text(
            axis.name(),
            Pen.BOLD,
            axis.colour(),
            x + (LENGTH + 9) * rightward - 4,
            y + (LENGTH + 9) * downward - Pen.LINE / 2.0);
      }
    }
  }
}
