package org.overlace.core.internal;

import java.util.stream.IntStream;

/** Numbers in sets that can be joined. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int count) {
    parents = IntStream.range(0, count).toArray();
  }

  /** The least member of a number's set. */
  public int root(int member) {
    int root = member;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  public void join(int first, int second) {
    int a = root(first);
    int b = root(second);
    parents[Math.max(a, b)] = Math.min(a, b);
  }
}
