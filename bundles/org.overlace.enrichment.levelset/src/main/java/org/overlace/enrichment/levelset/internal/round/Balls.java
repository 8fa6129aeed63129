package org.overlace.enrichment.levelset.internal.round;

import java.util.Arrays;
import java.util.List;
import org.overlace.core.keys.Field;
import org.overlace.geometry.BoxTree;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.Vectors;

/** The distance from the nearest wall of many balls, which is negative in any of them. */
public final class Balls implements Field {
  private final List<Ball> all;
  private final BoxTree tree;

  /** The union of at least one ball. */
  public Balls(List<Ball> balls) {
    all = List.copyOf(balls);
    tree = new BoxTree(all.stream().map(Ball::box).flatMapToDouble(Arrays::stream).toArray());
  }

  public List<Ball> all() {
    return all;
  }

  /** The ball with the least signed distance. */
  Ball nearest(double[] point) {
    // The tree knows no negative distances, so it finds only one of the balls that hold the point.
    Ball best =
        all.get(
            tree.nearest(
                point,
                Double.POSITIVE_INFINITY,
                index -> Math.max(0, all.get(index).distance(point))));
    if (best.distance(point) <= 0) {
      for (int index : tree.meeting(Boxes.around(point))) {
        best = all.get(index).distance(point) < best.distance(point) ? all.get(index) : best;
      }
    }
    return best;
  }

  @Override
  public double at(double x, double y, double z, double t) {
    double[] point = {x, y, z};
    return nearest(point).distance(point);
  }

  @Override
  public void gradient(double[] point, double[] gradient) {
    double[] way = Vectors.minus(point, nearest(point).centre());
    double length = Vectors.norm(way);
    for (int axis = 0; axis < 3; axis++) {
      gradient[axis] = length == 0 ? 0 : way[axis] / length;
    }
  }
}
