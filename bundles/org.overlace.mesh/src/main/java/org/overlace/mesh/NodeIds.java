package org.overlace.mesh;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Finds a node by its id. Most files count their nodes up by one, and those need no table. */
final class NodeIds {
  private final Long2IntOpenHashMap others = new Long2IntOpenHashMap();
  private long firstId;
  private int firstNode;

  /** How many nodes from the first have consecutive ids. */
  private int run;

  NodeIds() {
    others.defaultReturnValue(-1);
  }

  /** The node with an id, or -1. */
  int get(long id) {
    long step = id - firstId;
    return step >= 0 && step < run ? firstNode + (int) step : others.get(id);
  }

  /** Gives an id that is still free to the node after the last. */
  void put(long id, int node) {
    if (run == 0) {
      firstId = id;
      firstNode = node;
    }
    if (others.isEmpty() && id - firstId == run) {
      run++;
    } else {
      others.put(id, node);
    }
  }

  void clear() {
    others.clear();
    run = 0;
  }
}
