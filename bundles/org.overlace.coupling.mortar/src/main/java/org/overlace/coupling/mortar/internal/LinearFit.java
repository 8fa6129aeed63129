package org.overlace.coupling.mortar.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.overlace.geometry.Vectors;

/**
 * The weighted least-squares fit of a linear function to values at some points. It gives the shares
 * of the points in the function's mean and in its slopes.
 */
final class LinearFit {

  /** The points cannot tell a slope if they have less than this share of the patch's variance. */
  private static final double THIN = 1e-2;

  /** A patch with less than this share of its variance along an axis is flat. */
  private static final double FLAT = 1e-8;

  /** A linear function, with its values at the points. All are orthonormal, and have no mean. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Mode(double[] gradient, double[] values) {}

  private final double[] weights;
  private final double[] centre = new double[3];
  private final List<Mode> modes = new ArrayList<>();

  /** The number of the patch's longest axes along which the slope is known. */
  private int rank;

  /**
   * Prepares a fit.
   *
   * @param patch points that span the place where the fit is used
   */
  LinearFit(double[] points, double[] sizes, double[] patch) {
    double sum = Arrays.stream(sizes).sum();
    weights = Arrays.stream(sizes).map(size -> size / sum).toArray();
    for (int i = 0; i < points.length; i++) {
      centre[i % 3] += weights[i / 3] * points[i];
    }
    List<double[]> axes = principalAxes(patch);
    for (int k = 0; k < axes.size(); k++) {
      addMode(axes.get(k), points);
      rank = modes.size() == k + 1 ? k + 1 : rank;
    }
  }

  /** The longest first, each divided by the patch's spread along it. */
  private static List<double[]> principalAxes(double[] patch) {
    double[] middle = Vectors.mean(patch);
    var offsets = new DMatrixRMaj(patch.length / 3, 3);
    Arrays.setAll(offsets.getData(), i -> patch[i] - middle[i % 3]);
    DMatrixRMaj spread = CommonOps_DDRM.multTransA(offsets, offsets, null);
    double whole = CommonOps_DDRM.trace(spread);
    CommonOps_DDRM.divide(spread, whole);
    var eigen = DecompositionFactory_DDRM.eig(3, true, true);
    eigen.decompose(spread);
    var axes = new ArrayList<double[]>();
    for (int k = 0; k < 3; k++) {
      double share = eigen.getEigenvalue(k).getReal();
      if (share > FLAT) {
        double deviation = Math.sqrt(share * whole / offsets.getNumRows());
        axes.add(Vectors.plus(new double[3], 1 / deviation, eigen.getEigenVector(k).getData()));
      }
    }
    axes.sort(Comparator.comparingDouble(Vectors::norm));
    return axes;
  }

  /** One step of Gram and Schmidt. */
  private void addMode(double[] axis, double[] points) {
    double[] gradient = axis;
    for (Mode known : modes) {
      gradient =
          Vectors.plus(
              gradient, -product(values(gradient, points), known.values()), known.gradient());
    }
    double[] values = values(gradient, points);
    double variance = product(values, values);
    if (variance > THIN) {
      gradient = Vectors.plus(new double[3], 1 / Math.sqrt(variance), gradient);
      modes.add(new Mode(gradient, values(gradient, points)));
    }
  }

  private double[] values(double[] gradient, double[] points) {
    return IntStream.range(0, weights.length)
        .mapToDouble(i -> Vectors.dot(gradient, Vectors.minus(Vectors.point(points, i), centre)))
        .toArray();
  }

  private double product(double[] first, double[] second) {
    return IntStream.range(0, weights.length)
        .mapToDouble(i -> weights[i] * first[i] * second[i])
        .sum();
  }

  int rank() {
    return rank;
  }

  /** The share of a point in the function's gradient. */
  double[] inGradient(int point) {
    var share = new double[3];
    for (Mode mode : modes) {
      share = Vectors.plus(share, weights[point] * mode.values()[point], mode.gradient());
    }
    return share;
  }

  /** The share of a point in the function's value at a place. */
  double inValue(int point, double[] place) {
    return weights[point] + Vectors.dot(inGradient(point), Vectors.minus(place, centre));
  }
}
