package org.overlace.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.overlace.runtime.Work;

/** The neighbours across facets, and the cells around nodes. Immutable. */
public final class Topology {
  private final int[] firstCell;
  private final int[] cellsAtNodes;
  private final int[] neighbours;
  private final int[] boundary;
  private final int clash;

  Topology(Cells cells, int nodeCount, Work work) {
    firstCell = new int[nodeCount + 1];
    for (int node : cells.nodes) {
      firstCell[node + 1]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      firstCell[node + 1] += firstCell[node];
    }
    cellsAtNodes = new int[cells.nodes.length];
    int[] next = Arrays.copyOf(firstCell, nodeCount);
    for (int cell = 0; cell < cells.count(); cell++) {
      for (int at = cells.offsets[cell]; at < cells.offsets[cell + 1]; at++) {
        cellsAtNodes[next[cells.nodes[at]]++] = cell;
      }
    }
    neighbours = new int[cells.count() * Mesh.FACET_STRIDE];
    Arrays.fill(neighbours, -1);
    clash =
        Batches.map(nodeCount, work, (from, to) -> pair(cells, from, to))
            .reduce(-1, (earlier, later) -> later < 0 ? earlier : later);
    boundary = unpaired(cells, neighbours);
  }

  /** Pairs the facets at a range of nodes, and gives one that clashes or -1. */
  private int pair(Cells cells, int from, int to) {
    var pairing = new FacetPairing(cells, neighbours);
    for (int node = from; node < to; node++) {
      pairing.pairAround(node, cellsAtNodes, firstCell[node], firstCell[node + 1]);
    }
    return pairing.clash();
  }

  /** The key of the same facet as seen from the other side, or -1 on the boundary. */
  public int neighbour(int facetKey) {
    return neighbours[facetKey];
  }

  /** The sorted keys of the facets with no neighbour. This is not a copy: do not change it. */
  public int[] boundaryFacets() {
    return boundary;
  }

  /** A new, sorted array with the cells that use a node. */
  public int[] cellsOf(int node) {
    return Arrays.copyOfRange(cellsAtNodes, firstCell[node], firstCell[node + 1]);
  }

  /** The length of {@link #cellsOf}. */
  public int cellCountOf(int node) {
    return firstCell[node + 1] - firstCell[node];
  }

  /** One entry of {@link #cellsOf}, without allocating. */
  public int cellOf(int node, int index) {
    return cellsAtNodes[firstCell[node] + index];
  }

  /** A facet that has two cells on one side, or -1. */
  int clash() {
    return clash;
  }

  private static int[] unpaired(Cells cells, int[] neighbours) {
    var keys = new IntArrayList();
    for (int cell = 0; cell < cells.count(); cell++) {
      int facetCount = cells.type(cell).facetCount();
      for (int local = 0; local < facetCount; local++) {
        if (neighbours[Mesh.facet(cell, local)] < 0) {
          keys.add(Mesh.facet(cell, local));
        }
      }
    }
    return keys.toIntArray();
  }
}
