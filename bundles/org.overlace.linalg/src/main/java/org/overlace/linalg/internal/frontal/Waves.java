package org.overlace.linalg.internal.frontal;

import java.util.ArrayList;
import java.util.List;
import org.overlace.linalg.internal.ordering.FrontTree;

/**
 * The schedule of a substitution: tasks in waves, where each task needs only those of earlier
 * waves. It follows from the tree alone, so that the result does not depend on the threads.
 */
final class Waves {
  private static final int SUBTREES = 48;

  /** Less than this does not repay a task. */
  private static final long LEAST_ENTRIES = 200_000;

  /** A whole subtree, or one front above the subtrees: the fronts from the first to the last. */
  record Task(int first, int last) {}

  private Waves() {}

  /** The waves, from the leaves to the roots. */
  static List<List<Task>> of(FrontTree tree) {
    var entries = new long[tree.fronts()];
    var first = new int[tree.fronts()];
    long total = 0;
    for (int front = 0; front < tree.fronts(); front++) {
      int[] children = tree.children(front);
      first[front] = children.length == 0 ? front : first[children[0]];
      total += tree.entries(front);
      entries[front] += tree.entries(front);
      if (tree.parent(front) >= 0) {
        entries[tree.parent(front)] += entries[front];
      }
    }
    long share = Math.max(LEAST_ENTRIES, total / SUBTREES);
    var waves = new ArrayList<List<Task>>();
    var waveOf = new int[tree.fronts()];
    for (int front = 0; front < tree.fronts(); front++) {
      int parent = tree.parent(front);
      if (parent < 0 || entries[parent] > share) {
        if (waveOf[front] == waves.size()) {
          waves.add(new ArrayList<>());
        }
        waves
            .get(waveOf[front])
            .add(new Task(entries[front] > share ? front : first[front], front));
        if (parent >= 0) {
          waveOf[parent] = Math.max(waveOf[parent], waveOf[front] + 1);
        }
      }
    }
    return waves;
  }
}
