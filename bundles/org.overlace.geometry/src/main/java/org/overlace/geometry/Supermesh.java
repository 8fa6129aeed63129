package org.overlace.geometry;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.overlace.runtime.Work;

/**
 * The common refinement of two volume meshes, summed up.
 *
 * @param pairs the pairs of cells that share some volume
 * @param measure the length, area or volume that the meshes share
 */
public record Supermesh(long pairs, double measure) {
  /** Intersects two meshes of one dimension, on all threads. */
  public static Supermesh of(MeshGeometry first, MeshGeometry second, Work work) {
    var measures = new double[first.mesh().cellCount()];
    var pairs = new int[measures.length];
    work.forEach(
        measures.length,
        IntOpenHashSet::new,
        (partners, cell) -> {
          partners.clear();
          for (Shard shard : first.shards(cell)) {
            second.intersect(
                shard.body(),
                (common, partner) -> {
                  measures[cell] += common.measure();
                  partners.add(partner);
                });
          }
          pairs[cell] = partners.size();
        });
    return new Supermesh(Arrays.stream(pairs).asLongStream().sum(), Arrays.stream(measures).sum());
  }
}
