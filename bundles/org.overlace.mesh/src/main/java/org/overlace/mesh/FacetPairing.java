package org.overlace.mesh;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Finds the two sides of each facet. A facet is handled at its lowest vertex, so the hash table
 * only ever holds the few facets around one node and stays in the cache.
 */
final class FacetPairing {
  /** A slot holds a facet's key, its other three vertices and its winding. */
  private static final int SLOT = 5;

  private final Cells cells;
  private final int[] neighbours;
  private int[] table = new int[0];
  private int slots;
  private int clash = -1;

  /** Pairings at different nodes touch different facets, so they may share the neighbours. */
  FacetPairing(Cells cells, int[] neighbours) {
    this.cells = cells;
    this.neighbours = neighbours;
  }

  /** A facet that has two cells on one side, or -1. */
  int clash() {
    return clash;
  }

  /** Pairs the facets whose lowest vertex is this node, given the range of cells around it. */
  void pairAround(int node, int[] around, int from, int to) {
    slots = 0;
    for (int at = from; at < to; at++) {
      int cell = around[at];
      CellType type = cells.type(cell);
      int vertex = localVertex(cell, type, node);
      if (vertex < 0) {
        continue;
      }
      if (slots == 0) {
        clearTable(to - from);
      }
      ReferenceCell reference = ReferenceCell.of(type);
      for (int facet = 0; facet < reference.facets.length; facet++) {
        int[] loop = reference.facets[facet];
        int count = reference.facetTypes[facet].vertexCount();
        for (int corner = 0; corner < count; corner++) {
          if (loop[corner] == vertex) {
            offer(cell, facet, loop, count, corner);
          }
        }
      }
    }
  }

  private int localVertex(int cell, CellType type, int node) {
    for (int vertex = 0; vertex < type.vertexCount(); vertex++) {
      if (cells.node(cell, vertex) == node) {
        return vertex;
      }
    }
    return -1;
  }

  /** At most four facets of a cell meet at a vertex, so the table never fills up. */
  private void clearTable(int cellCount) {
    slots = HashCommon.nextPowerOfTwo(4 * cellCount + 1);
    if (table.length < slots * SLOT) {
      table = new int[slots * SLOT];
    }
    Arrays.fill(table, 0, slots * SLOT, -1);
  }

  private void offer(int cell, int facet, int[] loop, int count, int corner) {
    int own = cells.node(cell, loop[corner]);
    int next = cells.node(cell, loop[corner + 1 == count ? 0 : corner + 1]);
    int previous = cells.node(cell, loop[corner == 0 ? count - 1 : corner - 1]);
    int opposite = count == 4 ? cells.node(cell, loop[corner ^ 2]) : own;
    if (next < own || previous < own || opposite < own) {
      return;
    }
    int winding =
        switch (count) {
          case 1 -> facet;
          case 2 -> corner;
          default -> next < previous ? 0 : 1;
        };
    int low = Math.min(next, previous);
    int high = Math.max(next, previous);
    pair(Mesh.facet(cell, facet), low, high, opposite, winding);
  }

  private void pair(int key, int low, int high, int opposite, int winding) {
    int slot = HashCommon.mix(31 * low + high) & (slots - 1);
    while (table[slot * SLOT] >= 0) {
      int at = slot * SLOT;
      if (table[at + 1] == low && table[at + 2] == high && table[at + 3] == opposite) {
        int other = table[at];
        if (neighbours[other] >= 0 || table[at + 4] == winding) {
          clash = key;
        } else {
          neighbours[other] = key;
          neighbours[key] = other;
        }
        return;
      }
      slot = (slot + 1) & (slots - 1);
    }
    int at = slot * SLOT;
    table[at] = key;
    table[at + 1] = low;
    table[at + 2] = high;
    table[at + 3] = opposite;
    table[at + 4] = winding;
  }
}
