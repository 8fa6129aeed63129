package org.overlace.language.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.overlace.core.Message;
import org.overlace.core.Words;
import org.overlace.core.result.Outcome;
import org.overlace.core.result.Sweep;

/** Finds the peaks that grow without settling as a sweep adds unknowns. */
final class Singularities {
  /** A last step below this share of the value counts as settled. */
  private static final double SETTLED = 0.02;

  /** A logarithm keeps all of its pace, and first-order convergence half of it for each halving. */
  private static final double KEPT_PACE = 0.85;

  private Singularities() {}

  /** A warning for each of some reports that does so over the three finest meshes. */
  static List<Message> in(Sweep sweep, Set<String> peaks) {
    List<Sweep.Row> sorted =
        sweep.rows().stream().sorted(Comparator.comparingInt(Sweep.Row::unknowns)).toList();
    if (sorted.size() < 3) {
      return List.of();
    }
    List<Sweep.Row> finest = sorted.subList(sorted.size() - 3, sorted.size());
    var warnings = new ArrayList<Message>();
    for (Outcome.Report report : finest.get(2).reports()) {
      double[] values = finest.stream().mapToDouble(row -> value(row, report.name())).toArray();
      if (peaks.contains(report.name()) && diverges(finest, values)) {
        warnings.add(
            Message.warning(
                report.location(),
                ("'%s' grows without settling as '%s' adds unknowns: %s. If only the mesh changes,"
                        + " it is likely at a singularity, such as a sharp corner or a point load,"
                        + " and has no limit. Round the corner, spread the load, or use linearize.")
                    .formatted(report.name(), sweep.parameter(), Words.vector(values, 3))));
      }
    }
    return warnings;
  }

  private static double value(Sweep.Row row, String name) {
    return row.reports().stream()
        .filter(report -> report.name().equals(name) && !report.isList())
        .mapToDouble(report -> report.values().get(0))
        .findFirst()
        .orElse(Double.NaN);
  }

  private static boolean diverges(List<Sweep.Row> rows, double[] values) {
    var paces = new double[2];
    for (int step = 0; step < paces.length; step++) {
      double refinement = (double) rows.get(step + 1).unknowns() / rows.get(step).unknowns();
      double growth = Math.abs(values[step + 1]) - Math.abs(values[step]);
      paces[step] = refinement > 1 ? growth / Math.log(refinement) : Double.NaN;
    }
    return paces[0] > 0
        && paces[1] > KEPT_PACE * paces[0]
        && Math.abs(values[1]) < (1 - SETTLED) * Math.abs(values[2]);
  }
}
