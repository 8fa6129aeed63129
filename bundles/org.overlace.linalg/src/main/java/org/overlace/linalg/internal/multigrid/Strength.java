package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.internal.blocks.Dense;
import org.overlace.runtime.Work;

/**
 * The neighbours that a node's error follows after smoothing. A link is weak if its block is small
 * beside the two diagonal ones, as across a jump in stiffness. Within a mesh it is also weak if it
 * is long: in stretched cells the sizes of the blocks do not show which way is stiff.
 */
final class Strength {
  private static final double LEAST_SHARE = 0.02;

  /** For the spacing of the nodes. The diagonal of a cube must stay strong. */
  private static final double LONGEST = 2.2;

  private final Level level;
  private final double[] sizes;
  private final double[] spacings;
  private final int[][] strong;

  Strength(Level level, Diagonal diagonal, Work work) {
    this.level = level;
    sizes = new double[level.nodes()];
    spacings = new double[level.nodes()];
    work.forEach(
        level.nodes(),
        node -> {
          sizes[node] = diagonal.stiffness(node);
          spacings[node] = spacing(level, node);
        });
    strong = new int[level.nodes()][];
    work.forEach(level.nodes(), node -> strong[node] = findStrong(node));
  }

  /** The ascending strong neighbours of a node, with itself; none if it has no active unknown. */
  int[] of(int node) {
    return strong[node];
  }

  /** How firmly a row's block binds its two nodes: about 1 at most. */
  double share(int node, int block) {
    BlockRows matrix = level.matrix();
    int area = level.size() * level.size();
    int at = matrix.start(node) + block * area;
    double norm = Math.sqrt(Dense.squares(matrix.store(node), at, area) / level.size());
    return norm / Math.sqrt(sizes[node] * sizes[matrix.columns(node)[block]]);
  }

  /** The distance from a node to its nearest neighbour in the same mesh. */
  static double spacing(Level level, int node) {
    int[] parts = level.parts();
    double least = Double.POSITIVE_INFINITY;
    for (int other : level.matrix().columns(node)) {
      if (parts[other] == parts[node]) {
        double squared = Dense.squaredDistance(level.points(), node, other);
        least = squared > 0 && squared < least ? squared : least;
      }
    }
    return Math.sqrt(least);
  }

  private int[] findStrong(int node) {
    int[] columns = level.matrix().columns(node);
    var found = new int[sizes[node] > 0 ? columns.length : 0];
    int count = 0;
    for (int block = 0; block < found.length; block++) {
      int other = columns[block];
      if (sizes[other] > 0 && isNear(node, other) && share(node, block) >= LEAST_SHARE) {
        found[count++] = other;
      }
    }
    return count == columns.length ? columns : Arrays.copyOf(found, count);
  }

  private boolean isNear(int node, int other) {
    int part = level.parts()[node];
    if (part == Level.MIXED || part != level.parts()[other]) {
      return true;
    }
    double reach = LONGEST * Math.max(spacings[node], spacings[other]);
    return Dense.squaredDistance(level.points(), node, other) <= reach * reach;
  }
}
