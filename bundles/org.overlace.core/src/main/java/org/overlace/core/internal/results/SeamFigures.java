package org.overlace.core.internal.results;

import java.util.Map;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.internal.ties.SeamFinder;
import org.overlace.core.problem.Coupling;
import org.overlace.core.result.JointCheck;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Seam;
import org.overlace.fem.Trace;

/** What the self-check measures on a seam; see {@link JointCheck#FIGURES}. */
final class SeamFigures {
  private static final int JUMP = 0;
  private static final int STEP = 1;

  private SeamFigures() {}

  /** Adds the figures that need no solution. */
  static void addGeometry(
      Discretisation model, Coupling coupling, Seam seam, Map<String, Double> figures) {
    Trace trace = seam.secondary();
    // Where the facets were found and not named, the rest of the boundary was never meant to be
    // tied.
    int[] meant =
        coupling.first().cells().length > 0
            ? trace.facets()
            : SeamFinder.facets(coupling.first(), trace.body());
    double measure =
        model.sweep()
            .sum(
                trace.tiedBoundary(),
                1,
                (lane, piece) -> lane.sums()[0] += lane.points().load(piece).measure())[0];
    figures.put("measure", measure);
    figures.put("uncovered", SeamFinder.uncovered(trace, meant));
    figures.put("untied", (double) SeamFinder.untiedNodes(seam, meant).length);
    figures.put("gap", trace.gap());
  }

  /** The jump across a seam, against what the solution changes by across a secondary cell. */
  static double jump(Discretisation model, Seam seam, double[] unknowns) {
    double[] sums =
        model
            .sweep()
            .sum(
                seam.secondary().pieces(),
                2,
                (lane, piece) ->
                    add(
                        lane.points().loadToDegree(piece, 2),
                        model.components(),
                        unknowns,
                        lane.sums()));
    return sums[STEP] == 0 ? 0 : Math.sqrt(sums[JUMP] / sums[STEP]);
  }

  private static void add(PiecePoints points, int components, double[] unknowns, double[] sums) {
    LayerPoints secondary = points.layers().get(0);
    Layer cell = secondary.layer();
    int slots = secondary.jets().slots();
    double size = Math.pow(cell.body().geometry().measure(cell.cell()), 1.0 / (slots - 1));
    var own = new double[components * slots];
    var other = new double[own.length];
    for (int point = 0; point < points.count(); point++) {
      secondary.fieldJet(point, unknowns, components, own);
      points.layers().get(1).fieldJet(point, unknowns, components, other);
      for (int i = 0; i < own.length; i++) {
        boolean isValue = i % slots == slots - 1;
        double step =
            isValue ? 1e-6 * own[i] : size * Math.max(Math.abs(own[i]), Math.abs(other[i]));
        sums[STEP] += points.measure(point) * step * step;
        sums[JUMP] +=
            isValue ? points.measure(point) * (own[i] - other[i]) * (own[i] - other[i]) : 0;
      }
    }
  }
}
