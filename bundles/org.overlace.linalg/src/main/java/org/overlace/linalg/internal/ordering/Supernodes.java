package org.overlace.linalg.internal.ordering;

/**
 * Groups the columns of an elimination tree into fronts: first the chains of equal pattern, then
 * children with their parents where that stores few zeros. Fronts are numbered in postorder.
 */
final class Supernodes {
  /** The vertices in their final order. */
  final int[] order;

  /** Front f eliminates the vertices from {@code start[f]} up to {@code start[f + 1]}. */
  final int[] start;

  /** The parent of each front, or -1. */
  final int[] parent;

  Supernodes(Graph graph, EliminationTree tree) {
    int count = graph.size();
    boolean[] merged = merge(graph, tree);
    int fronts = 0;
    int[] front = new int[count];
    for (int j = 0; j < count; j++) {
      if (!merged[j]) {
        front[j] = fronts++;
      }
    }
    start = new int[fronts + 1];
    parent = new int[fronts];
    for (int j = count - 1; j >= 0; j--) {
      int above = tree.parent[j] < 0 ? -1 : front[tree.parent[j]];
      if (merged[j]) {
        front[j] = above;
      } else {
        parent[front[j]] = above;
      }
      start[front[j] + 1]++;
    }
    for (int f = 0; f < fronts; f++) {
      start[f + 1] += start[f];
    }
    order = new int[count];
    int[] next = start.clone();
    for (int j = 0; j < count; j++) {
      order[next[front[j]]++] = tree.vertex[j];
    }
  }

  /** Whether each column shares the front of its parent. */
  private static boolean[] merge(Graph graph, EliminationTree tree) {
    int count = graph.size();
    boolean[] merged = new boolean[count];
    long[] pivots = new long[count];
    long[] boundary = new long[count];
    for (int j = 0; j < count; j++) {
      pivots[j] = graph.weight[tree.vertex[j]];
      boundary[j] = tree.columnWeight[j] - pivots[j];
      if (j > 0 && tree.parent[j - 1] == j && boundary[j - 1] == tree.columnWeight[j]) {
        merged[j - 1] = true;
        pivots[j] += pivots[j - 1];
      }
    }
    // From here on, the last column of a chain speaks for it.
    int[] last = new int[count];
    for (int j = count - 1; j >= 0; j--) {
      last[j] = merged[j] ? last[j + 1] : j;
    }
    long[] zeros = new long[count];
    for (int j = 0; j < count; j++) {
      if (merged[j] || tree.parent[j] < 0) {
        continue;
      }
      int above = last[tree.parent[j]];
      long added = pivots[j] * (pivots[above] + boundary[above] - boundary[j]);
      long allZeros = zeros[j] + zeros[above] + added;
      if (isWorthMerging(
          pivots[j] + pivots[above], boundary[above], allZeros, added, boundary[j])) {
        merged[j] = true;
        pivots[above] += pivots[j];
        zeros[above] = allZeros;
      }
    }
    return merged;
  }

  /**
   * Merging saves passing on the child's update. Tiny fronts cost mostly overhead, so they may take
   * many zeros.
   */
  private static boolean isWorthMerging(
      long pivots, long boundary, long zeros, long added, long childBoundary) {
    double fraction = zeros / (pivots * (boundary + (pivots + 1) / 2.0));
    if (pivots <= 16) {
      return fraction < 0.4;
    }
    return fraction < (pivots <= 64 ? 0.15 : 0.05) && 16 * added < childBoundary * childBoundary;
  }
}
