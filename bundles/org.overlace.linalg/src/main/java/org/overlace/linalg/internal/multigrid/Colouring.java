package org.overlace.linalg.internal.multigrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.overlace.linalg.BlockRows;
import org.overlace.runtime.Work;

/**
 * Divides the nodes into patches, and colours those so that two of one colour do not touch. The
 * patches are slices of a breadth-first order, and so have few neighbours under any numbering.
 */
final class Colouring {
  /** Enough to repay a task, and few enough to leave many tasks. */
  private static final int ENTRIES_PER_PATCH = 60_000;

  private final BlockRows matrix;
  private final List<int[]> patches = new ArrayList<>();
  private final int[] patchOf;
  private final int[] colourOf;

  Colouring(BlockRows matrix, Work work) {
    this.matrix = matrix;
    patchOf = new int[matrix.rows()];
    slice(breadthFirst());
    var neighbours = new BitSet[patches.size()];
    work.forEach(
        patches.size(),
        patch -> {
          Arrays.sort(patches.get(patch));
          neighbours[patch] = neighbours(patches.get(patch));
        });
    for (int patch = 0; patch < neighbours.length; patch++) {
      int own = patch;
      neighbours[patch].stream().forEach(other -> neighbours[other].set(own));
    }
    colourOf = new int[neighbours.length];
    for (int patch = 0; patch < neighbours.length; patch++) {
      var taken = new BitSet();
      neighbours[patch].get(0, patch).stream().forEach(other -> taken.set(colourOf[other]));
      colourOf[patch] = taken.nextClearBit(0);
    }
  }

  /** The ascending nodes of each patch. */
  List<int[]> patches() {
    return patches;
  }

  int colour(int patch) {
    return colourOf[patch];
  }

  /** For each node, a number that orders any two neighbours as a sweep meets them. */
  long[] ranks() {
    var ranks = new long[patchOf.length];
    Arrays.setAll(ranks, node -> (long) colourOf[patchOf[node]] << Integer.SIZE | node);
    return ranks;
  }

  /** For each node, its place if they are listed patch after patch. */
  int[] places() {
    var places = new int[patchOf.length];
    int next = 0;
    for (int[] patch : patches) {
      for (int node : patch) {
        places[node] = next++;
      }
    }
    return places;
  }

  private int[] breadthFirst() {
    var order = new int[matrix.rows()];
    var isSeen = new boolean[order.length];
    int end = 0;
    int seed = 0;
    for (int next = 0; next < order.length; next++) {
      if (next == end) {
        while (isSeen[seed]) {
          seed++;
        }
        isSeen[seed] = true;
        order[end++] = seed;
      }
      end = appendUnseen(matrix.columns(order[next]), isSeen, order, end);
    }
    return order;
  }

  private static int appendUnseen(int[] nodes, boolean[] isSeen, int[] order, int at) {
    int end = at;
    for (int node : nodes) {
      if (!isSeen[node]) {
        isSeen[node] = true;
        order[end++] = node;
      }
    }
    return end;
  }

  private void slice(int[] order) {
    int area = matrix.blockSize() * matrix.blockSize();
    int first = 0;
    long entries = 0;
    for (int i = 0; i < order.length; i++) {
      patchOf[order[i]] = patches.size();
      entries += (long) area * matrix.columns(order[i]).length;
      if (entries >= ENTRIES_PER_PATCH || i == order.length - 1) {
        patches.add(Arrays.copyOfRange(order, first, i + 1));
        first = i + 1;
        entries = 0;
      }
    }
  }

  private BitSet neighbours(int[] nodes) {
    var touches = new boolean[patches.size()];
    for (int node : nodes) {
      for (int other : matrix.columns(node)) {
        touches[patchOf[other]] = true;
      }
    }
    var found = new BitSet();
    for (int patch = 0; patch < touches.length; patch++) {
      found.set(patch, touches[patch]);
    }
    return found;
  }
}
