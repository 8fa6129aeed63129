package org.overlace.coupling.uniformstrain.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.overlace.fem.Body;
import org.overlace.fem.Seam;
import org.overlace.fem.Trace;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/**
 * Which secondary faces and nodes of a seam are tied, and the foot of each node on the primary
 * side.
 */
final class Footing {
  /** A face with less cover only grazes a curved rim, and one that lacks less is whole. */
  private static final double SLIVER = 0.2;

  /** A node this near its foot, for the size of a face, is on it. */
  private static final double ROUNDING = 1e-11;

  /** A node goes to the rim if that is no more than this many times as far as the surface. */
  private static final double PULL_OF_RIM = 2;

  private final Seam seam;
  private final Sheet secondary;
  private final Sheet primary;
  private final boolean overhangs;
  private final SortedMap<Integer, Spot> feet = new TreeMap<>();
  private final BitSet onRim = new BitSet();

  Footing(Seam seam, Work work) {
    this.seam = seam;
    Trace trace = seam.secondary();
    BitSet tied = seam.tiedNodes();
    overhangs = overhangs(seam, tied);
    int[] facets =
        Arrays.stream(trace.facets())
            .filter(facet -> overhangs || trace.cover(facet) > SLIVER)
            .toArray();
    secondary = new Sheet(trace.body(), facets);
    primary = new Sheet(seam.primary().body(), seam.primary().facets());
    for (Sheet.Side side : secondary.rim()) {
      Arrays.stream(side.face().nodesOf(side.index())).forEach(onRim::set);
    }
    int[] nodes =
        secondary.faces().stream()
            .flatMapToInt(face -> Arrays.stream(face.nodes()))
            .filter(node -> !overhangs || tied.get(node))
            .distinct()
            .toArray();
    var found = new Spot[nodes.length];
    work.forEach(nodes.length, i -> found[i] = findFoot(nodes[i]));
    for (int i = 0; i < nodes.length; i++) {
      feet.put(nodes[i], found[i]);
    }
  }

  private static boolean overhangs(Seam seam, BitSet tied) {
    Trace trace = seam.secondary();
    if (seam.isTight()) {
      return !Arrays.stream(trace.facets()).allMatch(trace::isCovered);
    }
    int[] kept =
        Arrays.stream(trace.facets()).filter(facet -> trace.cover(facet) > SLIVER).toArray();
    Mesh mesh = trace.body().mesh();
    return kept.length == 0
        || Arrays.stream(kept)
            .filter(facet -> trace.cover(facet) < 1 - SLIVER)
            .anyMatch(facet -> !Arrays.stream(mesh.facetNodes(facet)).allMatch(tied::get));
  }

  /** Rims that nearly meet are made to, so that a node stays in its plane of symmetry. */
  private Spot findFoot(int node) {
    double[] point = position(node);
    Spot foot = primary.nearest(point);
    if (!onRim.get(node)) {
      return foot;
    }
    double reach = PULL_OF_RIM * foot.distance(point) + 1e-6 * foot.face().size();
    Spot rim = primary.nearestOnRim(point, reach);
    return rim == null ? foot : rim;
  }

  /** Whether the secondary faces reach past the primary side's rim. */
  boolean overhangs() {
    return overhangs;
  }

  Seam seam() {
    return seam;
  }

  Sheet secondary() {
    return secondary;
  }

  Sheet primary() {
    return primary;
  }

  /** The tied nodes, in order. */
  Set<Integer> nodes() {
    return feet.keySet();
  }

  Spot foot(int node) {
    return Objects.requireNonNull(feet.get(node));
  }

  double[] position(int node) {
    return secondary.body().geometry().points(node);
  }

  /** Whether a facet of either body that is not tied, beside a side on the rim, passes a test. */
  boolean hasBeside(Sheet.Side side, BiPredicate<Body, Integer> test) {
    int[] nodes = side.face().nodesOf(side.index());
    int[] under =
        Arrays.stream(nodes).flatMap(node -> Arrays.stream(foot(node).face().nodes())).toArray();
    return hasUntied(seam.secondary(), nodes, test) || hasUntied(seam.primary(), under, test);
  }

  private static boolean hasUntied(Trace trace, int[] nodes, BiPredicate<Body, Integer> test) {
    return Arrays.stream(trace.body().geometry().boundaryFacetsAt(nodes))
        .anyMatch(facet -> !trace.isCovered(facet) && test.test(trace.body(), facet));
  }

  boolean isOnFoot(int node) {
    double[] point = position(node);
    double noise = ROUNDING * foot(node).face().size() + 16 * Math.ulp(Vectors.norm(point));
    return foot(node).distance(point) <= noise;
  }

  /** The coordinates of the secondary mesh with each tied node on its foot, if any must move. */
  Optional<double[]> snapped() {
    List<Integer> off = nodes().stream().filter(node -> !isOnFoot(node)).toList();
    if (off.isEmpty()) {
      return Optional.empty();
    }
    double[] coordinates = secondary.body().mesh().coordinates().clone();
    off.forEach(node -> System.arraycopy(foot(node).position(), 0, coordinates, 3 * node, 3));
    return Optional.of(coordinates);
  }
}
