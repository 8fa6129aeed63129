package org.overlace.linalg.internal.ordering;

import java.util.Arrays;

/**
 * The fewest vertices that touch every edge cut by a plane. By König's theorem they follow from a
 * maximum matching of those edges.
 */
final class VertexCover {
  private final Graph graph;

  /** The vertices at the cut. The other arrays are indexed by place in this one. */
  private final int[] rim;

  private final int[] side;
  private final int[] start;
  private final int[] across;
  private final int[] mate;

  /** The unmatched vertex from which an alternating path reaches each vertex, or -1. */
  private final int[] root;

  private final int[] previous;
  private final int[] queue;
  private final long[] sideWeight = new long[2];
  private int[] cover = new int[0];
  private double cost = Double.POSITIVE_INFINITY;

  /** Covers the cut of one plane, which is a bit of the sides and cuts of {@link Bisection}. */
  VertexCover(Graph graph, int[] sides, int[] cuts, int plane) {
    this.graph = graph;
    int[] place = new int[graph.size()];
    rim = findRim(sides, cuts, plane, place);
    side = new int[rim.length];
    int edges = 0;
    for (int i = 0; i < rim.length; i++) {
      side[i] = (sides[rim[i]] >> plane) & 1;
      edges += graph.start[rim[i] + 1] - graph.start[rim[i]];
    }
    start = new int[rim.length + 1];
    across = new int[edges];
    for (int i = 0; i < rim.length; i++) {
      listCutEdges(i, sides, plane, place);
    }
    mate = new int[rim.length];
    root = new int[rim.length];
    previous = new int[rim.length];
    queue = new int[rim.length];
    Arrays.fill(mate, -1);
    // The search from either side ends in a minimum cover, and the two differ in balance.
    for (int from = 0; from < 2; from++) {
      boolean grown;
      do {
        grown = augment(from);
      } while (grown);
      consider(from);
    }
  }

  /** The cover's weight over the product of the weights it leaves; infinite if a side is empty. */
  double cost() {
    return cost;
  }

  int[] vertices() {
    return cover;
  }

  private int[] findRim(int[] sides, int[] cuts, int plane, int[] place) {
    int[] found = new int[64];
    int count = 0;
    long total = 0;
    long above = 0;
    for (int vertex = 0; vertex < place.length; vertex++) {
      total += graph.weight[vertex];
      above += (long) ((sides[vertex] >> plane) & 1) * graph.weight[vertex];
      if (((cuts[vertex] >> plane) & 1) != 0) {
        if (count == found.length) {
          found = Arrays.copyOf(found, 2 * count);
        }
        place[vertex] = count;
        found[count++] = vertex;
      }
    }
    sideWeight[0] = total - above;
    sideWeight[1] = above;
    return Arrays.copyOf(found, count);
  }

  private void listCutEdges(int i, int[] sides, int plane, int[] place) {
    int end = start[i];
    for (int edge = graph.start[rim[i]]; edge < graph.start[rim[i] + 1]; edge++) {
      int other = graph.neighbours[edge];
      if (((sides[other] >> plane) & 1) != side[i]) {
        across[end++] = place[other];
      }
    }
    start[i + 1] = end;
  }

  /** Grows disjoint alternating trees from all unmatched vertices of a side, breadth first. */
  private boolean augment(int from) {
    Arrays.fill(root, -1);
    int end = 0;
    for (int i = 0; i < rim.length; i++) {
      if (side[i] == from && mate[i] < 0) {
        root[i] = i;
        queue[end++] = i;
      }
    }
    int roots = end;
    for (int head = 0; head < end; head++) {
      if (mate[root[queue[head]]] < 0) {
        end = grow(queue[head], end);
      }
    }
    for (int i = 0; i < roots; i++) {
      if (mate[queue[i]] >= 0) {
        return true;
      }
    }
    return false;
  }

  private int grow(int vertex, int queueEnd) {
    int end = queueEnd;
    for (int edge = start[vertex]; edge < start[vertex + 1]; edge++) {
      int other = across[edge];
      if (root[other] >= 0) {
        continue;
      }
      root[other] = root[vertex];
      previous[other] = vertex;
      if (mate[other] < 0) {
        flipPath(other);
        // The rest of this tree is spent, so later trees may have what it has just claimed.
        for (int at = queueEnd; at < end; at++) {
          root[queue[at]] = -1;
          root[mate[queue[at]]] = -1;
        }
        return queueEnd;
      }
      root[mate[other]] = root[vertex];
      queue[end++] = mate[other];
    }
    return end;
  }

  private void flipPath(int last) {
    int vertex = last;
    while (vertex >= 0) {
      int partner = previous[vertex];
      int next = mate[partner];
      mate[vertex] = partner;
      mate[partner] = vertex;
      vertex = next;
    }
  }

  /** The cover is what the last search missed on its own side and reached on the other. */
  private void consider(int from) {
    long[] left = sideWeight.clone();
    long weight = 0;
    int count = 0;
    for (int i = 0; i < rim.length; i++) {
      if ((side[i] == from) == (root[i] < 0)) {
        queue[count++] = rim[i];
        weight += graph.weight[rim[i]];
        left[side[i]] -= graph.weight[rim[i]];
      }
    }
    if (left[0] > 0 && left[1] > 0) {
      double ratio = weight / ((double) left[0] * left[1]);
      if (ratio < cost) {
        cost = ratio;
        cover = Arrays.copyOf(queue, count);
      }
    }
  }
}
