package org.overlace.enrichment.crack.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.overlace.core.problem.Enrichment;
import org.overlace.core.result.Result;
import org.overlace.geometry.Vectors;

/**
 * A tip of a plane crack, with where it turns by Erdogan and Sih's rule of the greatest hoop
 * stress.
 *
 * @param crack the name of its enrichment
 * @param isLast whether it ends the path, and does not start it
 */
record Tip(String crack, boolean isLast, double k1, double k2) {

  /** The tips that a solved crack has in material. */
  static List<Tip> of(Enrichment crack, Result result) {
    List<double[]> path = Shapes.path(crack.kind().settings());
    var tips = new ArrayList<Tip>();
    for (boolean isLast : List.of(false, true)) {
      double[] end = path.get(isLast ? path.size() - 1 : 0);
      if (result.figure(crack.name(), Factors.TIPS) > 0
          && result.figure(crack.name(), "tip_x", end) == end[0]
          && result.figure(crack.name(), "tip_y", end) == end[1]) {
        tips.add(
            new Tip(
                crack.name(),
                isLast,
                result.figure(crack.name(), "k1", end),
                result.figure(crack.name(), "k2", end)));
      }
    }
    return tips;
  }

  /**
   * The angle from the crack's direction, anticlockwise. A closed tip turns as under shear alone.
   */
  double turn() {
    double opening = Math.max(0, k1);
    return k2 == 0
        ? 0
        : 2 * Math.atan(-2 * k2 / (opening + Math.sqrt(opening * opening + 8 * k2 * k2)));
  }

  /** The K_I that gives the same greatest hoop stress; zero where that is no tension. */
  double equivalent() {
    double cos = Math.cos(turn() / 2);
    return Math.max(0, cos * (k1 * cos * cos - 1.5 * k2 * Math.sin(turn())));
  }

  /** A path with this tip grown by a length. */
  List<double[]> grown(List<double[]> path, double length) {
    double[] end = path.get(isLast ? path.size() - 1 : 0);
    double[] before =
        IntStream.range(1, path.size())
            .mapToObj(i -> path.get(isLast ? path.size() - 1 - i : i))
            .filter(point -> Vectors.distance(point, end) > 0)
            .findFirst()
            .orElseThrow();
    double angle = Math.atan2(end[1] - before[1], end[0] - before[0]) + turn();
    var longer = new ArrayList<>(path);
    longer.add(
        isLast ? path.size() : 0,
        new double[] {end[0] + length * Math.cos(angle), end[1] + length * Math.sin(angle), 0});
    return longer;
  }
}
