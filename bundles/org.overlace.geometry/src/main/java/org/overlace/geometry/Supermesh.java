package org.overlace.geometry;

import java.util.Arrays;
import java.util.List;
import org.overlace.runtime.Work;

/**
 * The common refinement of two volume meshes, summed up.
 *
 * @param pairs the pairs of cells that share some volume
 * @param measure the length, area or volume that the meshes share
 */
public record Supermesh(long pairs, double measure) {
  private static final int CELLS_BETWEEN_REPORTS = 4096;

  /** Intersects two meshes of one dimension. The result is the same on any number of threads. */
  public static Supermesh of(MeshGeometry first, MeshGeometry second, Work work) {
    if (first.mesh().dimension() != second.mesh().dimension()) {
      throw new IllegalArgumentException("the meshes differ in dimension");
    }
    // Only the searched mesh needs a tree and planes, so that is the smaller one.
    boolean isFirstLarger = first.mesh().cellCount() >= second.mesh().cellCount();
    MeshGeometry swept = isFirstLarger ? first : second;
    MeshGeometry searched = isFirstLarger ? second : first;
    var measures = new double[swept.mesh().cellCount()];
    List<Lane> lanes =
        work.forEach(
            measures.length,
            () -> new Lane(searched),
            (lane, cell) -> {
              measures[cell] = lane.meet(swept.bodies(cell));
              if (cell % CELLS_BETWEEN_REPORTS == 0) {
                work.progress().advanced((double) cell / measures.length);
              }
            });
    long pairs = lanes.stream().mapToLong(lane -> lane.pairs).sum();
    // This sum is compensated.
    return new Supermesh(pairs, Arrays.stream(measures).sum());
  }

  /** One thread's search. */
  private static final class Lane {
    private final MeshGeometry searched;
    private final BoxTree.Found near = new BoxTree.Found();

    /** For each searched cell, the last visit that counted it. */
    private final int[] countedIn;

    private int visit;
    private long pairs;

    Lane(MeshGeometry searched) {
      this.searched = searched;
      countedIn = new int[searched.mesh().cellCount()];
    }

    /** Counts the partners of the cell that some bodies make up, and gives the shared measure. */
    double meet(Convex[] bodies) {
      visit++;
      double measure = 0;
      for (Convex body : bodies) {
        double[] box = body.box();
        searched.tree().find(box, near);
        for (int i = 0; i < near.count; i++) {
          measure += meet(body, box, near.items[i]);
        }
      }
      return measure;
    }

    private double meet(Convex body, double[] box, int cell) {
      Shard[] shards = searched.shards(cell);
      double measure = 0;
      for (Shard shard : shards) {
        boolean isNear = shards.length == 1 || Boxes.meet(box, shard.box(), 0);
        double common = isNear ? body.clippedMeasure(shard.planes()) : -1;
        if (common >= 0) {
          measure += common;
          pairs += countedIn[cell] == visit ? 0 : 1;
          countedIn[cell] = visit;
        }
      }
      return measure;
    }
  }
}
