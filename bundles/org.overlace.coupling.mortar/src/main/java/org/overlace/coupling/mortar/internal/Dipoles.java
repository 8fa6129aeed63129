package org.overlace.coupling.mortar.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.overlace.fem.BlockMatrix;
import org.overlace.fem.Body;
import org.overlace.geometry.Vectors;

/**
 * What the dual multipliers ψ of quadratic facets lack to hold a linear traction. On one facet x =
 * Σ aⱼ ψⱼ, but the facets at a node disagree on its aⱼ. With cⱼ their weighted mean, x = Σ cⱼ ψⱼ +
 * Σ eⱼ on the whole seam, where eⱼ = (aⱼ − cⱼ) ψⱼ is the node's dipole.
 *
 * <p>A dipole is orthogonal to every shape function. So it can be added to the multipliers near it,
 * which stay dual and local. Facets may be added from many threads.
 */
final class Dipoles {

  /** Terms that cancel to this share of the largest would only fill the matrix. */
  private static final double CANCELLED = 1e-10;

  /** Below this share of a facet's size, an offset is rounding. */
  private static final double ROUNDING = 1e-12;

  private final Body body;

  /** For each axis, the rows of (aⱼ − xⱼ) ψⱼ. */
  private final List<BlockMatrix> moments;

  /** For each node, the integral of that function along three axes, and then that of ψⱼ. */
  private final Map<Integer, double[]> integrals = new ConcurrentHashMap<>();

  Dipoles(Body body, int functions) {
    this.body = body;
    moments = Stream.generate(() -> new BlockMatrix(functions, 1)).limit(3).toList();
  }

  /**
   * Adds a quadratic facet.
   *
   * @param multipliers as combinations of its shape functions
   * @param mass the products of those shape functions
   * @param rows the products of the multipliers with the jumps of some functions
   */
  void add(
      int[] nodes, DMatrixRMaj multipliers, DMatrixRMaj mass, int[] functions, DMatrixRMaj rows) {
    double[] points = body.geometry().points(nodes);
    double[] sizes =
        CommonOps_DDRM.sumRows(CommonOps_DDRM.mult(multipliers, mass, null), null).getData();
    var places = new DMatrixRMaj(nodes.length, 3);
    Arrays.setAll(places.getData(), i -> points[i] - points[i % 3]);
    var coefficients = new DMatrixRMaj(nodes.length, 3);
    CommonOps_DDRM.solve(CommonOps_DDRM.transpose(multipliers, null), places, coefficients);
    double[] offsets = CommonOps_DDRM.subtract(coefficients, places, null).getData();
    double least = ROUNDING * CommonOps_DDRM.elementMaxAbs(places);
    for (int i = 0; i < nodes.length; i++) {
      double[] sums = {0, 0, 0, sizes[i]};
      for (int axis = 0; axis < 3; axis++) {
        double offset = offsets[3 * i + axis];
        sums[axis] = Math.abs(offset) > least ? offset * sizes[i] : 0;
        for (int k = 0; k < functions.length && sums[axis] != 0; k++) {
          moments
              .get(axis)
              .addBlock(
                  body.firstFunction() + nodes[i],
                  functions[k],
                  offset,
                  rows.getData(),
                  rows.getIndex(i, k),
                  false);
        }
      }
      integrals.merge(nodes[i], sums, Dipoles::sum);
    }
  }

  private static double[] sum(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(i -> first[i] + second[i]).toArray();
  }

  /** The integral of a node's multiplier over the facets that were added. */
  double size(int node) {
    double[] sums = integrals.get(node);
    return sums == null ? 0 : sums[3];
  }

  private double[] offset(int node) {
    double[] sums = integrals.get(node);
    return sums == null ? new double[3] : Vectors.plus(new double[3], 1 / sums[3], sums);
  }

  /** cⱼ: the place where a linear traction has the value of a node's multiplier. */
  double[] centre(int node) {
    return Vectors.plus(body.geometry().points(node), 1, offset(node));
  }

  /** The products of a node's dipole with the jump of each function that it does not cancel on. */
  Map<Integer, double[]> row(int node, BlockMatrix rows) {
    var row = new TreeMap<Integer, double[]>();
    if (size(node) == 0) {
      return row;
    }
    int own = body.firstFunction() + node;
    double[] offset = offset(node);
    double largest = 0;
    for (int i = 0; i < 3; i++) {
      int axis = i;
      moments
          .get(axis)
          .forEachBlock(
              own,
              (function, values, at) ->
                  row.computeIfAbsent(function, key -> new double[3])[axis] = values[at]);
    }
    for (double[] entry : row.values()) {
      largest = Math.max(largest, Vectors.norm(entry));
    }
    rows.forEachBlock(
        own,
        (function, values, at) ->
            row.put(
                function,
                Vectors.plus(row.getOrDefault(function, new double[3]), -values[at], offset)));
    double least = CANCELLED * largest;
    row.values().removeIf(entry -> Vectors.norm(entry) <= least);
    return row;
  }
}
