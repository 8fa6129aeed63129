package org.overlace.coupling.stabilized.internal;

import java.util.List;
import org.overlace.geometry.Vectors;

/**
 * A uniform grid over a smooth piece. That of a flat piece lies in its plane. That of a curved one
 * has one more axis and fills the space around it, so that it needs no chart of the surface.
 */
record Grid(List<Axis> axes, boolean isSpatial) {
  /** The most cells along an axis: a cell's three indices share one number. */
  static final int MOST_CELLS = 1_000_000;

  private static final int BITS = 21;

  /** One direction of a grid, along which it starts at some distance from the origin. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Axis(double[] direction, double start, double step, int count) {
    /** The place of a point, in steps. */
    double coordinate(double[] point) {
      return (Vectors.dot(point, direction) - start) / step;
    }
  }

  /** What moves the key of a cell or a node by one step along an axis. */
  static long stride(int axis) {
    return 1L << (BITS * axis);
  }

  static int index(long key, int axis) {
    return (int) ((key >> (BITS * axis)) % stride(1));
  }

  /** The key of a cell's corner, which has a bit for each axis. */
  long corner(long cell, int corner) {
    long key = cell;
    for (int axis = 0; axis < axes.size(); axis++) {
      key += bit(corner, axis) * stride(axis);
    }
    return key;
  }

  static int bit(int corner, int axis) {
    return (corner >> axis) & 1;
  }

  /** The measure of the surface that a whole cell stands for. */
  double cellMeasure() {
    double product = axes.stream().mapToDouble(Axis::step).reduce(1, (a, b) -> a * b);
    return isSpatial ? product / axes.get(0).step() : product;
  }

  /** Fills the place of a point in a cell, from 0 to 1 along each axis. */
  void locate(long cell, double[] point, double[] place) {
    for (int axis = 0; axis < axes.size(); axis++) {
      place[axis] = axes.get(axis).coordinate(point) - index(cell, axis);
    }
  }

  /** A corner's multilinear function at a place in a cell. */
  double value(int corner, double[] place) {
    return slope(corner, place, -1);
  }

  /** Its change over one step along an axis. */
  double slope(int corner, double[] place, int along) {
    double product = 1;
    for (int axis = 0; axis < axes.size(); axis++) {
      int bit = bit(corner, axis);
      product *= axis == along ? 2 * bit - 1 : 1 - bit + (2 * bit - 1) * place[axis];
    }
    return product;
  }
}
