package org.overlace.core.internal.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Cuts simplices by a level set. A simplex is halved until the level set is nearly linear in it,
 * and is then a {@link Slice}, whose faces follow the surface to second order.
 *
 * @param tolerance a vertex this near the surface lies on it
 * @param flatness how far the level set may stray from linear, as a share of its range in a simplex
 * @param mark the bit by which faces on the surface are known later
 */
public record Cutter(
    ToDoubleFunction<double[]> level, double tolerance, double flatness, int mark) {
  /** Halvings of an edge, by the number of corners. Only a kink of the surface needs them all. */
  private static final int[] DEEPEST = {0, 0, 20, 16, 9};

  /** Takes the simplices of both sides. */
  @FunctionalInterface
  public interface Sink {
    void accept(CurvedSimplex simplex, boolean isNegative);
  }

  /**
   * The simplices on both sides of a surface that is nearly flat, given by the distance from it.
   */
  public static List<CurvedSimplex> split(
      List<CurvedSimplex> simplices,
      ToDoubleFunction<double[]> height,
      double tolerance,
      int mark) {
    var pieces = new ArrayList<CurvedSimplex>();
    for (CurvedSimplex simplex : simplices) {
      var heights = new double[simplex.corners()];
      Arrays.setAll(
          heights, corner -> snapped(height.applyAsDouble(simplex.vertex(corner)), tolerance));
      new Slice(simplex, heights, height, mark).cut((piece, isNegative) -> pieces.add(piece));
    }
    return pieces;
  }

  private static double snapped(double value, double tolerance) {
    return Math.abs(value) <= tolerance ? 0 : value;
  }

  public void cut(CurvedSimplex simplex, Sink sink) {
    cut(simplex, DEEPEST[simplex.corners()], sink);
  }

  private void cut(CurvedSimplex simplex, int depthLeft, Sink sink) {
    var values = new double[simplex.corners()];
    Arrays.setAll(values, corner -> level.applyAsDouble(simplex.vertex(corner)));
    double atCentre = level.applyAsDouble(simplex.at(simplex.centre()));
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double small =
        simplex.corners() == 1 ? 0 : tolerance * (range.getMax() - range.getMin()) / simplex.size();
    int[] edge = depthLeft == 0 ? null : edgeToHalve(simplex, values, atCentre, small);
    if (edge != null) {
      simplex.halves(edge[0], edge[1]).forEach(half -> cut(half, depthLeft - 1, sink));
      return;
    }
    Arrays.setAll(values, corner -> snapped(values[corner], small));
    if (Arrays.stream(values).allMatch(value -> value == 0)) {
      sink.accept(simplex, atCentre < 0);
    } else {
      new Slice(simplex, values, level, mark).cut(sink);
    }
  }

  /**
   * An edge that crosses the surface twice, or the longest if the surface is near and too curved.
   */
  private int @Nullable [] edgeToHalve(
      CurvedSimplex simplex, double[] values, double atCentre, double small) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double stray = Math.abs(atCentre - range.getAverage());
    int[] crossedTwice = null;
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < i; j++) {
        double bow =
            level.applyAsDouble(simplex.at(simplex.along(i, j, 0.5))) - (values[i] + values[j]) / 2;
        stray = Math.max(stray, Math.abs(bow));
        if (dips(values[i], values[j], bow, small)) {
          crossedTwice = new int[] {i, j};
        }
      }
    }
    boolean isFar = Math.max(range.getMin(), -range.getMax()) > 4 * stray;
    if (isFar) {
      return null;
    }
    return stray > flatness * (range.getMax() - range.getMin())
        ? simplex.longestEdge()
        : crossedTwice;
  }

  /** Whether the parabola with these ends and this bow turns on the other side than its ends. */
  private static boolean dips(double from, double to, double bow, double small) {
    double sign = Math.signum(bow);
    if (Math.abs(to - from) >= 4 * Math.abs(bow) || Math.max(sign * from, sign * to) > small) {
      return false;
    }
    double turn = (from + to) / 2 + bow + (to - from) * (to - from) / (16 * bow);
    return sign * turn > 10 * small;
  }
}
