package org.overlace.core.transfer;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.overlace.core.keys.Dimension;
import org.overlace.core.result.Figure;
import org.overlace.fem.Seam;
import org.overlace.fem.Sweep;
import org.overlace.fem.Trace;
import org.overlace.geometry.Vectors;
import org.overlace.linalg.SparseMatrix;

/** The error measures of Coniglio, Gogu and Morlier that need no conforming reference. */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
record InterfaceErrors(Seam seam, Sweep sweep, double[] unknowns, double[] forces) {
  private static final Figure FORCE =
      new Figure(
          "force_error",
          Dimension.NONE,
          "The sum of both sides' forces, relative to the primary side's.");
  private static final Figure MOMENT =
      new Figure("moment_error", Dimension.NONE, "The same for moments about the origin.");
  private static final Figure WORK =
      new Figure("work_error", Dimension.NONE, "The same for the work of those forces.");
  private static final Figure MISMATCH =
      new Figure(
          "mismatch",
          Dimension.NONE,
          "The mean relative difference between each side's nodal values and those interpolated from the other.");

  static final List<Figure> FIGURES = List.of(FORCE, MOMENT, WORK, MISMATCH);

  /** A resultant below this share of its terms' sizes has cancelled, and is no scale. */
  private static final double CANCELLED = 1e-6;

  /** Nodal amounts of one side, summed, and their sizes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Total(double[] sum, double size) {}

  @FunctionalInterface
  private interface Amount {
    double[] at(double[] position, double[] force, double[] value);
  }

  Map<String, Double> figures() {
    var figures = new LinkedHashMap<String, Double>();
    figures.put(FORCE.name(), error((position, force, value) -> force));
    boolean isScalar = sweep.media().components() == 1;
    figures.put(
        MOMENT.name(),
        isScalar ? 0 : error((position, force, value) -> Vectors.cross(position, force)));
    figures.put(
        WORK.name(),
        error((position, force, value) -> new double[] {Vectors.dot(force, value), 0, 0}));
    figures.put(MISMATCH.name(), (mismatch(seam) + mismatch(seam.reversed())) / 2);
    return figures;
  }

  private double error(Amount amount) {
    Total primary = total(seam.primary(), amount);
    double net =
        Vectors.norm(Vectors.plus(primary.sum(), 1, total(seam.secondary(), amount).sum()));
    double scale = Vectors.norm(primary.sum());
    return net == 0 ? 0 : net / (scale > CANCELLED * primary.size() ? scale : primary.size());
  }

  private Total total(Trace trace, Amount amount) {
    var sum = new double[3];
    double size = 0;
    for (int node : trace.nodes()) {
      double[] one =
          amount.at(
              trace.body().geometry().points(node),
              at(forces, trace, node),
              at(unknowns, trace, node));
      sum = Vectors.plus(sum, 1, one);
      size += Vectors.norm(one);
    }
    return new Total(sum, size);
  }

  private double[] at(double[] values, Trace trace, int node) {
    int components = sweep.media().components();
    int first = (trace.body().firstFunction() + node) * components;
    return Arrays.copyOf(Arrays.copyOfRange(values, first, first + components), 3);
  }

  /** ‖u₂ − Π u₁‖ / ‖u₂‖ */
  private double mismatch(Seam sides) {
    Transfer transfer = Transfer.byShapes(sides, sweep.work());
    SparseMatrix matrix = transfer.matrix();
    double difference = 0;
    double size = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      double[] own = at(unknowns, sides.secondary(), transfer.rows()[row]);
      size += Vectors.dot(own, own);
      for (int at = matrix.rowStart()[row]; at < matrix.rowStart()[row + 1]; at++) {
        own =
            Vectors.plus(
                own,
                -matrix.values()[at],
                at(unknowns, sides.primary(), transfer.columns()[matrix.columnIndex()[at]]));
      }
      difference += Vectors.dot(own, own);
    }
    return size == 0 ? 0 : Math.sqrt(difference / size);
  }
}
