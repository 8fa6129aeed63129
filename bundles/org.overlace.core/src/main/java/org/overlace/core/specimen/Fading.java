package org.overlace.core.specimen;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.overlace.geometry.Surface;
import org.overlace.geometry.Vectors;

/**
 * Makes fields vanish at walls. One that is large there is multiplied by a ramp. One that is nearly
 * zero loses its value at the nearest point of the wall, times what the ramp lacks of 1, which
 * changes it as little.
 *
 * @param large for each wall, the functions that are large on it
 */
record Fading(
    Fields fields,
    IdentityHashMap<Wall, BitSet> large,
    double width,
    int components,
    int dimension) {
  /** The step of a difference, as a share of the width. */
  private static final double STEP = 1e-4;

  /** The last wall corrects what the others leave, so that at a corner no value is taken twice. */
  void evaluate(List<Wall> walls, int cell, double[] position, double[] jets) {
    if (walls.isEmpty()) {
      fields.evaluate(cell, position, jets);
      return;
    }
    List<Wall> others = walls.subList(0, walls.size() - 1);
    Wall wall = walls.get(others.size());
    evaluate(others, cell, position, jets);
    Surface.Hit hit = wall.surface().nearest(position, width);
    if (hit == null) {
      return;
    }
    boolean isOnWall = hit.distance() < Wall.ROUNDING * width;
    double[] atFoot = isOnWall ? jets.clone() : new double[jets.length];
    if (!isOnWall) {
      evaluate(others, cell, hit.point(), atFoot);
    }
    double share = isOnWall ? 1 : 1 - hit.distance() / width;
    double[] away =
        isOnWall
            ? hit.plane().flipped().normal()
            : Vectors.unit(Vectors.minus(position, hit.point()));
    var slides = new double[dimension][];
    Arrays.setAll(slides, axis -> slide(wall, hit, away, position, axis));
    for (int function : wall.closedAmong(jets.length / (dimension + 1), components).toArray()) {
      int row = function * (dimension + 1);
      boolean isLarge = Objects.requireNonNull(large.get(wall)).get(function);
      double taken = (isLarge ? jets : atFoot)[row + dimension];
      double[] slopeAtFoot = Arrays.copyOf(Arrays.copyOfRange(atFoot, row, row + dimension), 3);
      for (int axis = 0; axis < dimension; axis++) {
        double slope = isLarge ? jets[row + axis] : Vectors.dot(slides[axis], slopeAtFoot);
        jets[row + axis] += away[axis] / width * taken - share * slope;
      }
      jets[row + dimension] -= share * taken;
    }
  }

  /** How the nearest point of a wall moves with a position, along an axis. */
  private double[] slide(Wall wall, Surface.Hit hit, double[] away, double[] position, int axis) {
    var unit = new double[3];
    unit[axis] = 1;
    if (Vectors.norm(Vectors.cross(away, hit.plane().normal())) < Wall.ROUNDING) {
      return Vectors.plus(unit, -away[axis], away);
    }
    // Past the wall's end that point is on an edge or a corner.
    double[] beside = Vectors.plus(position, STEP * width, unit);
    Surface.Hit moved = Objects.requireNonNull(wall.surface().nearest(beside, 2 * width));
    return Vectors.plus(
        new double[3], 1 / (STEP * width), Vectors.minus(moved.point(), hit.point()));
  }
}
