package org.overlace.enrichment.multiscale.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.overlace.fem.Rule;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;

/**
 * The Gauss points of a coarse cell, for the homogenisation-like integration: the integrand at each
 * is its mean over a unit cell there.
 */
final class Stations {
  private final CellType type;
  private final List<double[]> positions = new ArrayList<>();
  private final double[] weights;

  Stations(Mesh mesh, int cell) {
    type = mesh.type(cell);
    boolean isSimplex = type.vertexCount() == type.dimension() + 1;
    Rule rule = Rule.on(type, isSimplex && type.dimension() > 1 ? 2 : 2 * type.degree());
    weights = new double[rule.size()];
    CellPoint point = new CellPoint(mesh).enter(cell);
    for (int i = 0; i < weights.length; i++) {
      point.moveTo(rule.points(), 3 * i);
      positions.add(point.position().clone());
      weights[i] = rule.weights()[i] * ReferenceCell.of(type).measure() * point.determinant();
    }
  }

  List<double[]> positions() {
    return positions;
  }

  /** The Gauss points themselves, with three coordinates and a weight each. */
  double[] points() {
    var points = new double[4 * weights.length];
    Arrays.setAll(points, i -> i % 4 == 3 ? weights[i / 4] : positions.get(i / 4)[i % 4]);
    return points;
  }

  /** The least distance between two of them, along the axis where it is greatest. */
  double spacing() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < positions.size(); i++) {
      for (double[] other : positions.subList(0, i)) {
        least =
            Math.min(
                least,
                Arrays.stream(Vectors.minus(positions.get(i), other))
                    .map(Math::abs)
                    .max()
                    .orElseThrow());
      }
    }
    return least;
  }

  /**
   * Joins the points of a sample at each station.
   *
   * @param solidShares the share of each sample that is not void
   */
  double[] spread(List<double[]> samples, double[] solidShares) {
    double[] fitted = fitted(samples);
    var all = new ArrayList<double[]>();
    for (int station = 0; station < weights.length; station++) {
      double[] points = samples.get(station).clone();
      double factor = fitted[station] * solidShares[station] / moments(points, 0)[0];
      for (int at = 3; at < points.length; at += 4) {
        points[at] *= factor;
      }
      all.add(points);
    }
    return all.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  /**
   * Samples have an extent, and end on the faces of fine cells. The least change of the weights
   * makes up for that, so that the gradients of the coarse functions are still integrated exactly.
   */
  private double[] fitted(List<double[]> samples) {
    int degree = weights.length >= Math.pow(3, type.dimension()) ? 2 : 1;
    double[] wanted = moments(points(), degree);
    var means = new DMatrixRMaj(wanted.length, weights.length);
    for (int station = 0; station < weights.length; station++) {
      double[] sums = moments(samples.get(station), degree);
      for (int row = 0; row < sums.length; row++) {
        means.set(row, station, sums[row] / sums[0]);
      }
    }
    var fitted = new DMatrixRMaj(weights);
    var missing = new DMatrixRMaj(wanted);
    CommonOps_DDRM.multAdd(-1, means, fitted, missing);
    CommonOps_DDRM.multAdd(Algebra.inverse(means), missing, fitted);
    boolean isSound =
        IntStream.range(0, weights.length)
            .allMatch(i -> Math.abs(fitted.get(i) - weights[i]) < weights[i]);
    return isSound ? fitted.getData() : weights;
  }

  /** The sums of the weights of some points times each monomial up to a degree. */
  private double[] moments(double[] points, int degree) {
    int dimension = type.dimension();
    double size = Math.pow(Arrays.stream(weights).sum(), 1.0 / dimension);
    int linear = degree == 0 ? 1 : dimension + 1;
    var sums = new double[degree == 2 ? linear * (linear + 1) / 2 : linear];
    var factors = new double[] {1, 0, 0, 0};
    for (int at = 0; at < points.length; at += 4) {
      for (int axis = 0; axis < dimension; axis++) {
        factors[axis + 1] = (points[at + axis] - positions.get(0)[axis]) / size;
      }
      int next = 0;
      for (int i = 0; next < sums.length; i++) {
        for (int j = i; j < linear; j++) {
          sums[next++] += points[at + 3] * factors[i] * factors[j];
        }
      }
    }
    return sums;
  }
}
