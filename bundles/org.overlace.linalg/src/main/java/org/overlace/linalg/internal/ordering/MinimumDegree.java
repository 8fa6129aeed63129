package org.overlace.linalg.internal.ordering;

/**
 * Orders a leaf of the dissection by exact minimum degree, on bit sets. Neighbours outside the leaf
 * count towards the degree, since they fill in too.
 */
final class MinimumDegree {
  private MinimumDegree() {}

  /**
   * Writes the order of at most 64 vertices into an array.
   *
   * @param local scratch, all -1 before and after
   */
  static void order(Graph graph, int[] vertices, int[] local, int[] order, int at) {
    int count = vertices.length;
    long[][] rows = adjacency(graph, vertices, local);
    int[] degree = new int[count];
    for (int i = 0; i < count; i++) {
      degree[i] = absorb(rows[i], rows[i], 0);
    }
    for (int step = 0; step < count; step++) {
      int best = smallest(degree);
      order[at + step] = vertices[best];
      degree[best] = Integer.MAX_VALUE;
      long bit = 1L << best;
      for (long inside = rows[best][0] & ~bit; inside != 0; inside &= inside - 1) {
        int other = Long.numberOfTrailingZeros(inside);
        degree[other] = absorb(rows[other], rows[best], bit);
      }
    }
  }

  private static int smallest(int[] degree) {
    int best = 0;
    for (int i = 1; i < degree.length; i++) {
      if (degree[i] < degree[best]) {
        best = i;
      }
    }
    return best;
  }

  /** Joins the pivot's neighbours to a row, takes the pivot out, and counts the row. */
  private static int absorb(long[] row, long[] pivotRow, long pivotBit) {
    row[0] = (row[0] | pivotRow[0]) & ~pivotBit;
    int degree = Long.bitCount(row[0]);
    for (int word = 1; word < row.length; word++) {
      row[word] |= pivotRow[word];
      degree += Long.bitCount(row[word]);
    }
    return degree;
  }

  /** Each vertex with its neighbours: those in the leaf in word 0, the others after it. */
  private static long[][] adjacency(Graph graph, int[] vertices, int[] local) {
    for (int i = 0; i < vertices.length; i++) {
      local[vertices[i]] = i;
    }
    int bits = Long.SIZE;
    for (int vertex : vertices) {
      for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
        if (local[graph.neighbours[edge]] < 0) {
          local[graph.neighbours[edge]] = bits++;
        }
      }
    }
    long[][] rows = new long[vertices.length][];
    for (int i = 0; i < vertices.length; i++) {
      rows[i] = new long[(bits + Long.SIZE - 1) / Long.SIZE];
      rows[i][0] = 1L << i;
      for (int edge = graph.start[vertices[i]]; edge < graph.start[vertices[i] + 1]; edge++) {
        int bit = local[graph.neighbours[edge]];
        rows[i][bit / Long.SIZE] |= 1L << (bit % Long.SIZE);
      }
    }
    for (int vertex : vertices) {
      local[vertex] = -1;
      for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
        local[graph.neighbours[edge]] = -1;
      }
    }
    return rows;
  }
}
