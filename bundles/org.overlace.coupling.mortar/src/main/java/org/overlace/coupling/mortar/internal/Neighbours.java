package org.overlace.coupling.mortar.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.overlace.fem.Trace;

/** Which nodes of one side of a seam share a facet. */
final class Neighbours {

  private final Map<Integer, IntOpenHashSet> byNode = new HashMap<>();

  Neighbours(Trace trace) {
    for (int facet : trace.facets()) {
      IntArrayList nodes = IntArrayList.wrap(trace.body().mesh().facetNodes(facet));
      nodes.forEach(
          node -> byNode.computeIfAbsent(node, key -> new IntOpenHashSet()).addAll(nodes));
    }
  }

  /** Some nodes with all that share a facet with one of them, sorted. */
  int[] around(int... nodes) {
    var all = new IntOpenHashSet();
    Arrays.stream(nodes).forEach(node -> all.addAll(Objects.requireNonNull(byNode.get(node))));
    return all.intStream().sorted().toArray();
  }

  /** The smallest patch about a node that holds a wanted node; all in reach if none does. */
  int[] patchWith(int node, BitSet wanted) {
    int[] patch = around(node);
    while (!wanted.isEmpty() && Arrays.stream(patch).noneMatch(wanted::get)) {
      int[] wider = around(patch);
      if (wider.length == patch.length) {
        break;
      }
      patch = wider;
    }
    return patch;
  }
}
