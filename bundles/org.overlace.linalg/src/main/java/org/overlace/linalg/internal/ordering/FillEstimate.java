package org.overlace.linalg.internal.ordering;

import java.util.Arrays;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.FactorizationCost;
import org.overlace.runtime.Work;

/**
 * The cost of a nested dissection, without finding a good one. The nodes are halved by their
 * coordinates alone. Of the two layers of nodes along each cut, the lighter stands for the
 * separator, and each half is taken to inherit half of what borders on the whole.
 */
public final class FillEstimate {
  private static final int LEAF_NODES = 16;
  private static final int MOST_DEPTH = 20;

  private final double[] points;
  private final int depth;
  private final int[] order;

  /** For each node, its leaf in a binary tree where box i has the halves 2 i and 2 i + 1. */
  private final int[] leaves;

  private FillEstimate(double[] points) {
    this.points = points;
    leaves = new int[points.length / 3];
    depth =
        Math.min(
            MOST_DEPTH, Integer.SIZE - Integer.numberOfLeadingZeros(leaves.length / LEAF_NODES));
    order = new int[leaves.length];
    Arrays.setAll(order, node -> node);
  }

  /**
   * The cost of one triangular factor.
   *
   * @param weights the unknowns at each node that has a point; later rows are passed over
   */
  public static FactorizationCost of(BlockRows matrix, double[] points, int[] weights, Work work) {
    var estimate = new FillEstimate(points);
    estimate.split(1, 0, weights.length, work);
    var layers = new int[weights.length];
    work.forEach(weights.length, node -> layers[node] = estimate.layer(node, matrix.columns(node)));
    var layerWeights = new double[2 << estimate.depth];
    double inner = 0;
    for (int node = 0; node < weights.length; node++) {
      layerWeights[layers[node]] += weights[node];
      inner += weights[node];
    }
    return estimate.cost(layerWeights, inner);
  }

  private void split(int box, int from, int to, Work work) {
    if (box >= 1 << depth) {
      for (int i = from; i < to; i++) {
        leaves[order[i]] = box;
      }
      return;
    }
    int middle = partition(from, to);
    if (box < work.threads()) {
      int[] bounds = {from, middle, to};
      work.forEach(2, half -> split(2 * box + half, bounds[half], bounds[half + 1], work));
    } else {
      split(2 * box, from, middle, work);
      split(2 * box + 1, middle, to, work);
    }
  }

  /** Parts some nodes at their mean, along the axis on which they spread most. */
  private int partition(int from, int to) {
    int axis = 0;
    double cut = 0;
    double widest = -1;
    for (int candidate = 0; candidate < 3 && from < to; candidate++) {
      double origin = points[3 * order[from] + candidate];
      double sum = 0;
      double squares = 0;
      for (int i = from; i < to; i++) {
        double offset = points[3 * order[i] + candidate] - origin;
        sum += offset;
        squares += offset * offset;
      }
      double spread = squares - sum * sum / (to - from);
      if (spread > widest) {
        widest = spread;
        axis = candidate;
        cut = origin + sum / (to - from);
      }
    }
    int middle = from;
    for (int i = from; i < to; i++) {
      int node = order[i];
      if (points[3 * node + axis] < cut) {
        order[i] = order[middle];
        order[middle++] = node;
      }
    }
    return middle;
  }

  /** The largest box that holds a node and lacks one of its neighbours; 0 if there is none. */
  private int layer(int node, int[] neighbours) {
    int differences = 0;
    for (int other : neighbours) {
      differences |= other < leaves.length ? leaves[node] ^ leaves[other] : 0;
    }
    return differences == 0 ? 0 : leaves[node] / Integer.highestOneBit(differences);
  }

  private FactorizationCost cost(double[] layerWeights, double total) {
    int firstLeaf = 1 << depth;
    var borders = new double[2 * firstLeaf];
    double operations = 0;
    double entries = 0;
    double left = total;
    for (int box = 1; box < 2 * firstLeaf; box++) {
      double pivots = left / firstLeaf;
      double border = borders[box];
      if (box < firstLeaf) {
        pivots = Math.min(layerWeights[2 * box], layerWeights[2 * box + 1]);
        left -= pivots;
        borders[2 * box] = border / 2 + pivots;
        borders[2 * box + 1] = border / 2 + pivots;
      }
      operations += pivots * (pivots * pivots / 3 + border * (pivots + border));
      entries += pivots * (pivots / 2 + border);
    }
    return new FactorizationCost(operations, entries);
  }
}
