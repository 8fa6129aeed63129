package org.overlace.enrichment.crack.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.overlace.geometry.Vectors;

/** The front of a disc or an ellipse, with the first radius along a unit axis. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Ellipse(double[] centre, double[] normal, double[] axis, double first, double second)
    implements Front {
  private static final int MOST_STEPS = 60;
  private static final double OFF_AXIS = 1e-3;

  @Override
  public Frame nearest(double[] position) {
    double[] offset = Vectors.minus(position, centre);
    double x = Vectors.dot(offset, axis);
    double y = Vectors.dot(offset, Vectors.cross(normal, axis));
    double angle =
        first == second
            ? Math.atan2(Math.abs(y), Math.abs(x))
            : inQuadrant(Math.abs(x), Math.abs(y));
    return frame(Math.copySign(Math.cos(angle), x), Math.copySign(Math.sin(angle), y));
  }

  /** Newton's method on the angle, kept inside a bracket. */
  private double inQuadrant(double x, double y) {
    double low = 0;
    double high = Math.PI / 2;
    // Near the front this is nearly the answer. It must not start on an axis, which is always a
    // root.
    double angle = Math.max(OFF_AXIS, Math.min(high - OFF_AXIS, Math.atan2(first * y, second * x)));
    double focal = first * first - second * second;
    for (int step = 0; step < MOST_STEPS; step++) {
      double sin = Math.sin(angle);
      double cos = Math.cos(angle);
      double pull = focal * sin * cos - first * x * sin + second * y * cos;
      double slope = focal * (cos * cos - sin * sin) - first * x * cos - second * y * sin;
      low = pull > 0 ? angle : low;
      high = pull > 0 ? high : angle;
      double next = angle - pull / slope;
      if (slope < 0 && Math.abs(next - angle) < 1e-8) {
        return next;
      }
      angle = next > low && next < high ? next : (low + high) / 2;
    }
    return angle;
  }

  private Frame frame(double cos, double sin) {
    double[] other = Vectors.cross(normal, axis);
    double[] outward =
        Vectors.plus(Vectors.plus(new double[3], second * cos, axis), first * sin, other);
    double speed = Vectors.norm(outward);
    return new Frame(
        Vectors.plus(Vectors.plus(centre, first * cos, axis), second * sin, other),
        Vectors.unit(outward),
        normal,
        first * second / (speed * speed * speed));
  }

  @Override
  public List<double[]> points(double spacing, double[] box) {
    int count = 4 * (int) Math.ceil(Math.PI / 2 * Math.max(first, second) / spacing);
    return IntStream.rangeClosed(0, count)
        .mapToObj(
            i ->
                frame(Math.cos(2 * Math.PI * i / count), Math.sin(2 * Math.PI * i / count))
                    .origin())
        .toList();
  }

  @Override
  public double depth() {
    return Math.min(first, second);
  }
}
