package org.overlace.render;

import java.util.Optional;
import org.overlace.runtime.Work;

/** The vertices of a coat in the samples of a picture: x to the right, y down, z to the eye. */
final class Projection {
  private static final int BATCH = 1 << 14;

  final float[] places;
  final int[] triangles;

  /** Samples for a unit of length. */
  final double scale;

  /** A point of a triangle, with the weights of its corners. */
  record Hit(int triangle, double first, double second, double third, double depth) {}

  Projection(Coat coat, Camera camera, Frame frame, Work work) {
    double[] points = coat.points();
    triangles = coat.surface().triangles();
    places = new float[points.length];
    scale = camera.scale(frame.width(), frame.height()) * frame.fineness();
    double middleX = frame.width() * frame.fineness() / 2;
    double middleY = frame.height() * frame.fineness() / 2;
    Vector right = camera.right();
    Vector up = camera.up();
    Vector toward = camera.toward();
    Vector target = camera.target();
    work.forEach(
        (points.length / 3 + BATCH - 1) / BATCH,
        batch -> {
          int end = Math.min(points.length, 3 * BATCH * (batch + 1));
          for (int at = 3 * BATCH * batch; at < end; at += 3) {
            double x = scale * (points[at] - target.x());
            double y = scale * (points[at + 1] - target.y());
            double z = scale * (points[at + 2] - target.z());
            places[at] = (float) (middleX + x * right.x() + y * right.y() + z * right.z());
            places[at + 1] = (float) (middleY - (x * up.x() + y * up.y() + z * up.z()));
            places[at + 2] = (float) (x * toward.x() + y * toward.y() + z * toward.z());
          }
        });
  }

  /** The nearest point of the surface at a place. It casts a ray, so it is exact on steep faces. */
  Optional<Hit> cast(double x, double y) {
    Hit nearest = null;
    for (int at = 0; at < triangles.length; at += 3) {
      int a = 3 * triangles[at];
      int b = 3 * triangles[at + 1];
      int c = 3 * triangles[at + 2];
      double first = twiceArea(b, c, x, y);
      double second = twiceArea(c, a, x, y);
      double third = twiceArea(a, b, x, y);
      double whole = first + second + third;
      if (first * whole >= 0
          && second * whole >= 0
          && third * whole >= 0
          && Math.abs(whole) > Raster.LEAST_AREA) {
        double depth =
            (first * places[a + 2] + second * places[b + 2] + third * places[c + 2]) / whole;
        if (nearest == null || depth >= nearest.depth() - Raster.TIE) {
          nearest = new Hit(at / 3, first / whole, second / whole, third / whole, depth);
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  private double twiceArea(int from, int to, double x, double y) {
    return ((double) places[to] - places[from]) * (y - places[from + 1])
        - ((double) places[to + 1] - places[from + 1]) * (x - places[from]);
  }
}
