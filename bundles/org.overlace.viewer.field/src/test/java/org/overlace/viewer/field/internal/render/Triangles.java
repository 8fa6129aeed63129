package org.overlace.viewer.field.internal.render;

import java.util.stream.IntStream;
import org.overlace.core.result.Quantity;
import org.overlace.core.result.Skin;

/** A skin of given triangles. Only the first side of each is a mesh edge. */
public final class Triangles implements Skin {
  private final double[] points;

  public Triangles(double... points) {
    this.points = points;
  }

  /** The unit square at a height, in two triangles that are wound against each other. */
  public static double[] square(double z) {
    return new double[] {0, 0, z, 1, 0, z, 1, 1, z, 0, 0, z, 0, 1, z, 1, 1, z};
  }

  /** One coordinate of each corner. */
  public double[] coordinate(int axis) {
    return IntStream.range(0, points.length / 3)
        .mapToDouble(corner -> points[3 * corner + axis])
        .toArray();
  }

  @Override
  public int triangleCount() {
    return points.length / 9;
  }

  @Override
  public double[] points() {
    return points;
  }

  @Override
  public double[] values(Quantity quantity, int component) {
    return coordinate(component);
  }

  @Override
  public int part(int triangle) {
    return 0;
  }

  @Override
  public boolean isMeshEdge(int triangle, int side) {
    return side == 0;
  }
}
