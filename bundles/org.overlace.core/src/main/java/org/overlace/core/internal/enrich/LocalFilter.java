package org.overlace.core.internal.enrich;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Makes the candidates of one node orthogonal in H¹ on its cells, and as strong as the node's own
 * function. Those that are rounding, or that earlier ones span, are dropped. So no function needs
 * scaling by its author, and what stays dependent is only dependent across nodes.
 */
final class LocalFilter {
  /** Shares of the energy of the node's own function, for candidates of unit size. */
  private static final double ROUNDING = 1e-16;

  private static final double SLIVER = 1e-9;

  /** The share of its energy that a candidate must have beside the earlier ones. */
  private static final double DEPENDENT = 1e-9;

  /**
   * The functions of a node.
   *
   * @param rows for each, its share of each candidate
   * @param vectors the first of each run of functions that is one vector with one unknown
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Basis(Candidates candidates, double[][] rows, int[] vectors) {}

  private final Candidates candidates;
  private final int count;
  private final double[] gram;
  private final double[] magnitudes;
  private double ownEnergy;

  LocalFilter(Candidates candidates) {
    this.candidates = candidates;
    count = candidates.count();
    gram = new double[count * count];
    magnitudes = new double[count];
  }

  /** Adds one point, where the slot and the hats are. */
  void addPoint(CandidateValues.Slot slot, Hats hats, double measure) {
    double onValues = 1 / (candidates.size() * candidates.size());
    double[] values = slot.values();
    double[] slopes = slot.gradients();
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        double alongSlopes =
            slopes[3 * i] * slopes[3 * j]
                + slopes[3 * i + 1] * slopes[3 * j + 1]
                + slopes[3 * i + 2] * slopes[3 * j + 2];
        gram[i * count + j] += measure * (alongSlopes + onValues * values[i] * values[j]);
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      double slope = hats.shapeGradients()[3 * slot.local() + axis];
      ownEnergy += measure * slope * slope;
    }
  }

  /** Takes in the sums of one phase, which has run through this slot. */
  synchronized void add(LocalFilter phase, CandidateValues.Slot slot) {
    Arrays.setAll(gram, i -> gram[i] + phase.gram[i]);
    ownEnergy += phase.ownEnergy;
    int at = slot.jumps();
    for (FamilyValues family : slot.families()) {
      for (double magnitude : family.magnitudes()) {
        magnitudes[at] = Math.max(magnitudes[at], magnitude);
        at++;
      }
    }
  }

  /** The first family that has a function without a finite energy. */
  Optional<Family> unbounded() {
    int first = candidates.jumps().length;
    for (Family family : candidates.families()) {
      int end = first + family.space().count();
      if (IntStream.range(first, end).anyMatch(i -> !Double.isFinite(gram[i * (count + 1)]))) {
        return Optional.of(family);
      }
      first = end;
    }
    return Optional.empty();
  }

  Basis basis(int components) {
    var scalars = new IntArrayList(IntStream.range(0, candidates.jumps().length).toArray());
    var modes = new IntArrayList();
    int first = scalars.size();
    for (Family family : candidates.families()) {
      boolean isVectorial = family.space().isVectorial() && components > 1;
      for (int i = 0; i < family.space().count(); i += isVectorial ? components : 1) {
        (isVectorial ? modes : scalars).add(first + i);
      }
      first += family.space().count();
    }
    var rows = new ArrayList<>(orthogonalise(scalars, 1));
    var vectors = new IntArrayList();
    for (double[] mode : orthogonalise(modes, components)) {
      vectors.add(rows.size());
      for (int component = 0; component < components; component++) {
        var row = new double[count];
        System.arraycopy(mode, 0, row, component, count - component);
        rows.add(row);
      }
    }
    return new Basis(candidates, rows.toArray(double[][]::new), vectors.toIntArray());
  }

  /** Gram and Schmidt's process on the runs of this many candidates that start at some indices. */
  private List<double[]> orthogonalise(IntArrayList starts, int width) {
    var kept = new ArrayList<double[]>();
    for (int start : starts) {
      var row = new double[count];
      row[start] = 1;
      double energy = product(row, row, width);
      double magnitude = Arrays.stream(magnitudes, start, start + width).max().orElseThrow();
      double least = start < candidates.jumps().length ? SLIVER : ROUNDING * magnitude * magnitude;
      for (double[] earlier : kept) {
        double share = product(row, earlier, width) / ownEnergy;
        Arrays.setAll(row, i -> row[i] - share * earlier[i]);
      }
      double rest = product(row, row, width);
      if (ownEnergy > 0 && rest > least * ownEnergy && rest > DEPENDENT * energy) {
        double scale = Math.sqrt(ownEnergy / rest);
        kept.add(Arrays.stream(row).map(share -> scale * share).toArray());
      }
    }
    return kept;
  }

  private double product(double[] left, double[] right, int width) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count && left[i] != 0; j++) {
        for (int k = 0; k < width && right[j] != 0; k++) {
          sum += left[i] * right[j] * gram[(Math.max(i, j) + k) * count + Math.min(i, j) + k];
        }
      }
    }
    return sum;
  }
}
