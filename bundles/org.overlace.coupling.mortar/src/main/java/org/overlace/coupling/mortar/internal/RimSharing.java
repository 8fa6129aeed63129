package org.overlace.coupling.mortar.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.overlace.core.spi.Assembly;
import org.overlace.core.spi.Constraint;
import org.overlace.fem.BlockMatrix;
import org.overlace.fem.Body;
import org.overlace.fem.Seam;
import org.overlace.fem.Trace;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;

/**
 * Turns the multipliers' rows into constraints. A node that a support or another tie has taken, or
 * that the primary barely reaches, cannot follow a row of its own. Its multiplier is shared among
 * its neighbours', so that they still sum to one and a uniform traction still crosses exactly.
 */
final class RimSharing {
  /**
   * Directions in which the neighbours spread by less than this share are not extrapolated along.
   */
  private static final double THIN = 1e-2;

  /** What the far node of a facet has, against its neighbours, when a twentieth is covered. */
  private static final double SLIVER = 1e-4;

  private final Trace trace;
  private final Body body;
  private final BlockMatrix rows;
  private final Assembly assembly;
  private final BitSet tied;
  private final Map<Integer, IntOpenHashSet> neighbours = new HashMap<>();

  RimSharing(Seam seam, BlockMatrix rows, Assembly assembly) {
    this.rows = rows;
    this.assembly = assembly;
    trace = seam.secondary();
    body = trace.body();
    tied = seam.tiedNodes();
    for (int facet : trace.facets()) {
      IntArrayList nodes = IntArrayList.wrap(body.mesh().facetNodes(facet));
      nodes.forEach(
          node -> neighbours.computeIfAbsent(node, key -> new IntOpenHashSet()).addAll(nodes));
    }
  }

  /**
   * A node beyond the rim keeps its multiplier unless it has only a sliver, or a narrow joint would
   * be a hinge.
   */
  private boolean isCoveredEnough(int node) {
    double largest =
        Objects.requireNonNull(neighbours.get(node))
            .intStream()
            .mapToDouble(this::ownTerm)
            .max()
            .orElseThrow();
    return ownTerm(node) > SLIVER * largest;
  }

  private double ownTerm(int node) {
    return Math.abs(rows.diagonal(body.firstFunction() + node));
  }

  void constrain() {
    Arrays.stream(trace.nodes()).filter(this::isCoveredEnough).forEach(tied::set);
    for (int component = 0; component < assembly.sweep().media().components(); component++) {
      constrain(component);
    }
  }

  private void constrain(int component) {
    var free = new BitSet();
    tied.stream()
        .filter(node -> !assembly.isTaken(unknown(body.firstFunction() + node, component)))
        .forEach(free::set);
    var shares = new TreeMap<Integer, Map<Integer, Double>>();
    for (int node : trace.nodes()) {
      // With no free node in reach the row stays, and the platform finds an unknown for it.
      int[] heirs = free.get(node) ? new int[0] : nearestFree(node, free);
      double[] weights = heirs.length == 0 ? new double[] {1} : weights(node, heirs);
      for (int i = 0; i < weights.length; i++) {
        shares
            .computeIfAbsent(heirs.length == 0 ? node : heirs[i], key -> new TreeMap<>())
            .put(node, weights[i]);
      }
    }
    shares.forEach((node, parts) -> assembly.constrain(constraint(node, parts, component)));
  }

  /** The free nodes that the fewest facets lead to. */
  private int[] nearestFree(int node, BitSet free) {
    if (free.isEmpty()) {
      return new int[0];
    }
    var seen = new IntOpenHashSet(new int[] {node});
    int[] front = {node};
    while (front.length > 0 && Arrays.stream(front).noneMatch(free::get)) {
      front =
          Arrays.stream(front)
              .flatMap(from -> Objects.requireNonNull(neighbours.get(from)).intStream())
              .filter(seen::add)
              .toArray();
    }
    return Arrays.stream(front).filter(free::get).sorted().toArray();
  }

  /** Equal shares, tilted for quadratic cells so that a linear traction crosses too. */
  private double[] weights(int node, int[] heirs) {
    var weights = new double[heirs.length];
    Arrays.fill(weights, 1.0 / heirs.length);
    Mesh mesh = body.mesh();
    if (mesh.type(mesh.topology().cellOf(node, 0)).degree() == 1 || heirs.length == 1) {
      return weights;
    }
    double[] points = body.geometry().points(heirs);
    double[] centre = Vectors.mean(points);
    Arrays.setAll(points, i -> points[i] - centre[i % 3]);
    DMatrixRMaj offsets = DMatrixRMaj.wrap(heirs.length, 3, points);
    DMatrixRMaj spread = CommonOps_DDRM.multTransA(offsets, offsets, null);
    var axes = DecompositionFactory_DDRM.eig(3, true, true);
    double least = THIN * CommonOps_DDRM.trace(spread);
    axes.decompose(spread);
    double[] target = Vectors.minus(body.geometry().points(node), centre);
    for (int k = 0; k < 3; k++) {
      double[] axis = axes.getEigenVector(k).getData();
      double size = axes.getEigenvalue(k).getReal();
      for (int i = 0; i < heirs.length && size > least; i++) {
        weights[i] +=
            Vectors.dot(Vectors.point(points, i), axis) * Vectors.dot(target, axis) / size;
      }
    }
    return weights;
  }

  private Constraint constraint(int node, Map<Integer, Double> parts, int component) {
    var unknowns = new IntArrayList();
    var coefficients = new DoubleArrayList();
    parts.forEach(
        (from, share) ->
            rows.forEachBlock(
                body.firstFunction() + from,
                (function, values, at) -> {
                  unknowns.add(unknown(function, component));
                  coefficients.add(share * values[at]);
                }));
    return Constraint.of(
        unknown(body.firstFunction() + node, component),
        unknowns.toIntArray(),
        coefficients.toDoubleArray());
  }

  private int unknown(int function, int component) {
    return function * assembly.sweep().media().components() + component;
  }
}
