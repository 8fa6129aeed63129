package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;

/**
 * Disjoint sets of strongly linked nodes, each of which becomes one coarse node. A node whose
 * neighbours are all free founds one with them; the nodes left over join their firmest neighbour.
 */
final class Aggregates {
  /** In the place of an aggregate, for a node with no active unknown or with no neighbour. */
  static final int NONE = -1;

  private final Level level;
  private final Strength strength;
  private final int[] aggregateOf;
  private final int[][] members;
  private int count;

  Aggregates(Level level, Strength strength) {
    this.level = level;
    this.strength = strength;
    aggregateOf = new int[level.nodes()];
    Arrays.fill(aggregateOf, NONE);
    for (int node = 0; node < aggregateOf.length; node++) {
      if (aggregateOf[node] == NONE && strength.of(node).length > 1 && isFree(strength.of(node))) {
        found(strength.of(node));
      }
    }
    int[] founded = aggregateOf.clone();
    for (int node = 0; node < aggregateOf.length; node++) {
      if (founded[node] == NONE && strength.of(node).length > 0) {
        join(node, founded);
      }
    }
    members = listMembers();
  }

  int count() {
    return count;
  }

  int of(int node) {
    return aggregateOf[node];
  }

  int[] members(int aggregate) {
    return members[aggregate];
  }

  private boolean isFree(int[] nodes) {
    for (int node : nodes) {
      if (aggregateOf[node] != NONE) {
        return false;
      }
    }
    return true;
  }

  private void found(int[] nodes) {
    for (int node : nodes) {
      aggregateOf[node] = count;
    }
    count++;
  }

  /** Even a node with no strong link joins, or the coarse level would lack the rigid motions. */
  private void join(int node, int[] founded) {
    int[] columns = level.matrix().columns(node);
    double firmest = 0;
    for (int block = 0; block < columns.length; block++) {
      if (founded[columns[block]] != NONE) {
        boolean isStrong = Arrays.binarySearch(strength.of(node), columns[block]) >= 0;
        double share = strength.share(node, block) + (isStrong ? 1 : 0);
        if (share > firmest) {
          firmest = share;
          aggregateOf[node] = founded[columns[block]];
        }
      }
    }
    if (aggregateOf[node] == NONE && columns.length > 1) {
      aggregateOf[node] = count++;
    }
  }

  private int[][] listMembers() {
    var sizes = new int[count];
    for (int aggregate : aggregateOf) {
      if (aggregate != NONE) {
        sizes[aggregate]++;
      }
    }
    var lists = new int[count][];
    Arrays.setAll(lists, aggregate -> new int[sizes[aggregate]]);
    for (int node = aggregateOf.length - 1; node >= 0; node--) {
      if (aggregateOf[node] != NONE) {
        lists[aggregateOf[node]][--sizes[aggregateOf[node]]] = node;
      }
    }
    return lists;
  }
}
