package org.overlace.viewer.field.internal.render;

import java.util.List;
import java.util.stream.Stream;
import org.overlace.core.result.Skin;

/** The triangles of a skin, kept in the form that the renderer reads. */
public final class Surface {
  private final boolean solid;
  private final double[] points;
  private final byte[] meshEdges;
  private final List<Interval> box;
  private final double size;

  /** Copies a skin of a model in this many dimensions. */
  public Surface(Skin skin, int dimension) {
    solid = dimension == 3;
    points = skin.points();
    meshEdges = new byte[skin.triangleCount()];
    for (int triangle = 0; triangle < meshEdges.length; triangle++) {
      int sides = 0;
      for (int side = 0; side < 3; side++) {
        sides |= skin.isMeshEdge(triangle, side) ? 1 << side : 0;
      }
      meshEdges[triangle] = (byte) sides;
    }
    box =
        Stream.of(new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1))
            .map(this::extent)
            .toList();
    double longest = box.stream().mapToDouble(Interval::length).max().orElseThrow();
    size = longest > 0 ? longest : 1;
  }

  /** Whether it bounds a volume, and so is shaded and can be turned. */
  public boolean isSolid() {
    return solid;
  }

  /** The longest side of its bounding box. */
  public double size() {
    return size;
  }

  /** Whether the bounding boxes are so alike that one view suits both. */
  public boolean resembles(Surface other) {
    for (int axis = 0; axis < 3; axis++) {
      Interval mine = box.get(axis);
      Interval theirs = other.box.get(axis);
      if (Math.abs(mine.min() - theirs.min()) + Math.abs(mine.max() - theirs.max()) > 0.02 * size) {
        return false;
      }
    }
    return solid == other.solid;
  }

  public Vector corner(int corner) {
    return Vector.at(points, corner);
  }

  int triangleCount() {
    return meshEdges.length;
  }

  double[] points() {
    return points;
  }

  boolean isMeshEdge(int triangle, int side) {
    return (meshEdges[triangle] & (1 << side)) != 0;
  }

  /** What the corners span along a unit vector. */
  Interval extent(Vector direction) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < 9 * meshEdges.length; at += 3) {
      double along =
          points[at] * direction.x()
              + points[at + 1] * direction.y()
              + points[at + 2] * direction.z();
      min = Math.min(min, along);
      max = Math.max(max, along);
    }
    return min <= max ? new Interval(min, max) : new Interval(0, 0);
  }
}
