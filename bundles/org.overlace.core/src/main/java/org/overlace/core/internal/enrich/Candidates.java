package org.overlace.core.internal.enrich;

import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.overlace.geometry.MeshGeometry;

/**
 * The functions that one node may get, before dependent ones are filtered out: one for each other
 * side of the cracks that split it, and then those of its families.
 *
 * @param cracks the cuts that split the node
 * @param jumps for each other side, a bit for each of those cracks that it is on the negative side
 *     of
 * @param size the diameter of the largest cell at the node
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Candidates(int[] cracks, long[] jumps, List<Family> families, double size) {

  /** Those of a node; null if it has none. */
  static @Nullable Candidates of(int node, MeshGeometry geometry, Cuts cuts, List<Family> all) {
    List<Family> families = all.stream().filter(family -> family.vertices().get(node)).toList();
    int[] cracks = IntStream.range(0, cuts.count()).filter(cut -> cuts.splits(cut, node)).toArray();
    if (families.isEmpty() && cracks.length == 0) {
      return null;
    }
    long own = pattern(cracks, cut -> cuts.isNegativeAt(cut, geometry.points(node)));
    var jumps = new TreeSet<Long>();
    double size = 0;
    for (int cell : geometry.mesh().topology().cellsOf(node)) {
      size = Math.max(size, cuts.size(cell));
      cuts.phases(cell)
          .forEach(
              phase ->
                  jumps.add(pattern(cracks, cut -> cuts.isNegative(cut, cell, phase.sides()))));
    }
    jumps.remove(own);
    return new Candidates(
        cracks, jumps.stream().mapToLong(Long::longValue).toArray(), families, size);
  }

  static long pattern(int[] cracks, IntPredicate isNegative) {
    long pattern = 0;
    for (int i = 0; i < cracks.length; i++) {
      pattern |= isNegative.test(cracks[i]) ? 1L << i : 0;
    }
    return pattern;
  }

  int count() {
    int count = jumps.length;
    for (Family family : families) {
      count += family.space().count();
    }
    return count;
  }
}
