package org.overlace.study.contract.internal;

import java.util.Arrays;
import java.util.List;
import org.overlace.core.Words;
import org.overlace.core.enrich.LocalSpace;
import org.overlace.core.enrich.Site;
import org.overlace.core.problem.Enrichment;
import org.overlace.geometry.Vectors;

/** Compares the gradients of a space's functions with central differences of their values. */
record GradientTest(Enrichment enrichment, LocalSpace space, Site site) {
  /** The step, for the size of the cells. */
  private static final double STEP = 1e-6;

  /** A gradient counts as this part of the value over a cell at least, as rounding hides less. */
  private static final double LEAST_SLOPE = 1e-2;

  @SuppressWarnings("ArrayRecordComponent") // Compared by content, below.
  private record Evaluation(double[] values, double[] gradients) {}

  /**
   * The largest relative difference.
   *
   * @throws ModelException if it is past the tolerance, or the functions are not functions of place
   */
  double error(List<Probe> probes, double tolerance) {
    double worst = 0;
    for (Probe probe : probes) {
      worst = Math.max(worst, error(probe, tolerance));
    }
    List<Evaluation> inTurn = probes.stream().map(this::evaluate).toList();
    site.context()
        .work()
        .forEach(
            probes.size(),
            index -> {
              Evaluation again = evaluate(probes.get(index));
              if (!Arrays.equals(again.values(), inTurn.get(index).values())
                  || !Arrays.equals(again.gradients(), inTurn.get(index).gradients())) {
                throw EnrichmentContract.breach(
                    enrichment,
                    "its functions differ from call to call. They are called from many threads, and must keep no state.");
              }
            });
    return worst;
  }

  private double error(Probe probe, double tolerance) {
    int dimension = site.mesh().dimension();
    Evaluation here = evaluate(probe);
    double[] differences = differences(probe);
    double worst = 0;
    for (int function = 0; function < space.count(); function++) {
      double[] given = Vectors.point(here.gradients(), function);
      Arrays.fill(given, dimension, 3, 0);
      double[] found = Vectors.point(differences, function);
      double scale =
          Vectors.norm(found) + LEAST_SLOPE * Math.abs(here.values()[function]) / probe.size();
      double error = Vectors.distance(given, found) / Math.max(scale, Double.MIN_NORMAL);
      if (!(error <= tolerance)) {
        throw EnrichmentContract.breach(
            enrichment,
            "at %s, function %s gives the gradient %s, but its values have the slope %s."
                .formatted(
                    Words.vector(probe.position(), dimension),
                    function,
                    Words.vector(given, dimension),
                    Words.vector(found, dimension)));
      }
      worst = Math.max(worst, error);
    }
    return worst;
  }

  private double[] differences(Probe probe) {
    var slopes = new double[3 * space.count()];
    for (int axis = 0; axis < site.mesh().dimension(); axis++) {
      Probe ahead = probe.moved(axis, STEP * probe.size());
      Probe behind = probe.moved(axis, -STEP * probe.size());
      double[] high = evaluate(ahead).values();
      double[] low = evaluate(behind).values();
      for (int function = 0; function < space.count(); function++) {
        slopes[3 * function + axis] =
            (high[function] - low[function]) / (ahead.position()[axis] - behind.position()[axis]);
      }
    }
    return slopes;
  }

  private Evaluation evaluate(Probe probe) {
    var result = new Evaluation(new double[space.count()], new double[3 * space.count()]);
    space.functions().evaluate(probe, result.values(), result.gradients());
    if (!Arrays.stream(result.values()).allMatch(Double::isFinite)) {
      throw EnrichmentContract.breach(
          enrichment,
          "a function is not finite at "
              + Words.vector(probe.position(), site.mesh().dimension())
              + ".");
    }
    return result;
  }
}
