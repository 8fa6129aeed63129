package org.overlace.mesh;

import java.util.Arrays;

/**
 * A named set of cells, facets, edges and nodes of one mesh. The arrays are sorted, hold no entry
 * twice, and are not copies: do not change them.
 */
public final class Group {
  private final String name;
  private final int[] cells;
  private final int[] facets;
  private final int[] edges;
  private final int[] nodes;

  Group(String name, int[] cells, int[] facets, int[] edges, int[] nodes) {
    this.name = name;
    this.cells = sortedSet(cells);
    this.facets = sortedSet(facets);
    this.edges = sortedSet(edges);
    this.nodes = sortedSet(nodes);
  }

  public String name() {
    return name;
  }

  public int[] cells() {
    return cells;
  }

  /** Keys as by {@link Mesh#facet}. An interior facet appears once, from one of its sides. */
  public int[] facets() {
    return facets;
  }

  /** Keys as by {@link Mesh#edge}, in 3D only. Each edge appears once, from one of its cells. */
  public int[] edges() {
    return edges;
  }

  /** Only the nodes that were given as bare nodes or as points. */
  public int[] nodes() {
    return nodes;
  }

  boolean isEmpty() {
    return cells.length == 0 && facets.length == 0 && edges.length == 0 && nodes.length == 0;
  }

  @Override
  public String toString() {
    return name;
  }

  private static int[] sortedSet(int[] entries) {
    int[] sorted = entries.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int entry : sorted) {
      if (count == 0 || sorted[count - 1] != entry) {
        sorted[count++] = entry;
      }
    }
    return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
  }
}
