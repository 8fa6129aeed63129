package org.overlace.linalg.internal.ordering;

import java.util.Arrays;
import org.overlace.runtime.Work;

/**
 * Finds a small separator of a connected graph. Several planes cut it; a minimum vertex cover turns
 * each cut into a separator; the one with the least weight for its balance wins.
 */
final class Bisection {
  /** The label of the separator. The two sides are 0 and 1. */
  static final int SEPARATOR = 2;

  private static final double[] FIVE_POSITIONS = {0.5, 0.42, 0.58, 0.34, 0.66};
  private static final double[] THREE_POSITIONS = {0.5, 0.4, 0.6};
  private static final double[] MEDIAN = {0.5};
  private static final int LARGE_VERTICES = 4000;
  private static final int SMALL_VERTICES = 500;
  private static final int SAMPLES = 511;
  private static final long SCATTERING_PRIME = 2_654_435_761L;

  private final Graph graph;

  /** For each vertex, a bit for each plane: the side that it is on. */
  private final int[] sides;

  /** For each vertex, a bit for each plane: whether that cuts one of its edges. */
  private final int[] cuts;

  private int planes;

  private Bisection(Graph graph) {
    this.graph = graph;
    sides = new int[graph.size()];
    cuts = new int[graph.size()];
  }

  /**
   * Labels each vertex with its side or as {@link #SEPARATOR}.
   *
   * @param remote a vertex on the rim of the graph
   * @return false if no separator was found
   */
  static boolean label(Graph graph, int remote, int[] label, Work work, boolean parallel) {
    int size = graph.size();
    boolean large = size >= LARGE_VERTICES;
    double[] positions = large ? FIVE_POSITIONS : size >= SMALL_VERTICES ? THREE_POSITIONS : MEDIAN;
    var byPlanes = new Bisection(graph);
    for (double[] normal : Directions.of(graph.points, large ? 1e-8 : 0.1)) {
      byPlanes.addPlanes(heights(graph.points, normal), positions);
    }
    if (byPlanes.choose(label, work, parallel && large)) {
      return true;
    }
    // The points coincide or mislead, so distance in the graph stands in for them.
    var byDistance = new Bisection(graph);
    byDistance.addPlanes(searchRanks(graph, remote), FIVE_POSITIONS);
    return byDistance.choose(label, work, false);
  }

  private static double[] heights(double[] points, double[] normal) {
    double[] height = new double[points.length / 3];
    for (int i = 0; i < height.length; i++) {
      height[i] =
          normal[0] * (points[3 * i] - points[0])
              + normal[1] * (points[3 * i + 1] - points[1])
              + normal[2] * (points[3 * i + 2] - points[2]);
    }
    return height;
  }

  private static double[] searchRanks(Graph graph, int root) {
    int[] queue = new int[graph.size()];
    int count = graph.search(root, 0, graph.unmarked(), queue, 0);
    double[] rank = new double[count];
    for (int i = 0; i < count; i++) {
      rank[queue[i]] = i;
    }
    return rank;
  }

  private void addPlanes(double[] height, double[] positions) {
    double[] sample = new double[Math.min(height.length, SAMPLES)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = height[(int) (i * SCATTERING_PRIME % height.length)];
    }
    Arrays.sort(sample);
    // A layer of a regular mesh must stay on one side in spite of rounding.
    double slack = 1e-6 * (sample[sample.length - 1] - sample[0]);
    for (double position : positions) {
      double level = sample[(int) (position * sample.length)];
      addPlane(height, level == sample[0] ? level + slack : level - slack);
    }
  }

  private void addPlane(double[] height, double level) {
    int bit = 1 << planes++;
    for (int vertex = 0; vertex < height.length; vertex++) {
      sides[vertex] |= height[vertex] > level ? bit : 0;
    }
  }

  private boolean choose(int[] label, Work work, boolean parallel) {
    for (int vertex = 0; vertex < cuts.length; vertex++) {
      cuts[vertex] = cuttingPlanes(vertex);
    }
    var covers = new VertexCover[planes];
    if (parallel) {
      work.forEach(planes, plane -> covers[plane] = new VertexCover(graph, sides, cuts, plane));
    } else {
      for (int plane = 0; plane < planes; plane++) {
        work.checkCancelled();
        covers[plane] = new VertexCover(graph, sides, cuts, plane);
      }
    }
    int best = 0;
    for (int plane = 1; plane < planes; plane++) {
      if (covers[plane].cost() < covers[best].cost()) {
        best = plane;
      }
    }
    if (planes == 0 || Double.isInfinite(covers[best].cost())) {
      return false;
    }
    for (int vertex = 0; vertex < label.length; vertex++) {
      label[vertex] = (sides[vertex] >> best) & 1;
    }
    for (int vertex : covers[best].vertices()) {
      label[vertex] = SEPARATOR;
    }
    return true;
  }

  private int cuttingPlanes(int vertex) {
    int cutting = 0;
    for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
      cutting |= sides[vertex] ^ sides[graph.neighbours[edge]];
    }
    return cutting;
  }
}
