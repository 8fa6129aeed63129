package org.overlace.render;

import java.util.stream.IntStream;
import org.overlace.geometry.Boxes;

/** The room that a scene takes, for a camera to fit. */
public final class Extent {
  private final boolean solid;
  private final double[] box;
  private final double[] points;
  private final double size;
  private final double padding;

  /** That of some points of a structure with this box. */
  Extent(int dimension, double[] box, double[] points) {
    this(dimension == 3, box, points, 0);
  }

  private Extent(boolean solid, double[] box, double[] points, double padding) {
    this.solid = solid;
    this.padding = padding;
    this.box = box;
    this.points = points.length > 0 ? points : box;
    double diagonal = Boxes.diagonal(box);
    size = diagonal > 0 ? diagonal : 1;
  }

  /** This extent with a share of its size free on every side. */
  Extent padded(double share) {
    return new Extent(solid, box, points, share * size);
  }

  /** Whether it is a volume, and so is shaded and can be turned. */
  public boolean isSolid() {
    return solid;
  }

  /** The diagonal of the structure's box. */
  public double size() {
    return size;
  }

  /** Whether the structures' boxes are so alike that one view suits both. */
  public boolean resembles(Extent other) {
    return solid == other.solid
        && IntStream.range(0, box.length)
            .allMatch(i -> Math.abs(box[i] - other.box[i]) <= 0.01 * size);
  }

  /** What the points span along a unit vector. */
  Interval along(Vector direction) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int point = 0; 3 * point < points.length; point++) {
      double distance = Vector.at(points, point).dot(direction);
      min = Math.min(min, distance);
      max = Math.max(max, distance);
    }
    return new Interval(min - padding, max + padding);
  }
}
