package org.overlace.linalg.internal.ordering;

import java.util.Arrays;

/**
 * The elimination tree of an ordered graph and the size of each column of the factor, in nearly
 * linear time (Liu; Gilbert, Ng and Peyton). Columns are numbered in postorder.
 */
final class EliminationTree {
  /** The vertex of each column. */
  final int[] vertex;

  /** The parent of each column, or -1. */
  final int[] parent;

  /** The weight of the vertices in each column of the factor, its own included. */
  final int[] columnWeight;

  EliminationTree(Graph graph, int[] order) {
    int[] givenParent = parents(graph, order);
    int[] rank = postorderRanks(givenParent);
    vertex = new int[order.length];
    parent = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      vertex[rank[i]] = order[i];
      parent[rank[i]] = givenParent[i] < 0 ? -1 : rank[givenParent[i]];
    }
    columnWeight = columnWeights(graph, vertex, parent);
  }

  static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  private static int[] parents(Graph graph, int[] order) {
    int[] column = inverse(order);
    int[] parent = graph.unmarked();
    int[] ancestor = graph.unmarked();
    for (int j = 0; j < order.length; j++) {
      for (int edge = graph.start[order[j]]; edge < graph.start[order[j] + 1]; edge++) {
        int i = column[graph.neighbours[edge]];
        while (i >= 0 && i < j) {
          int next = ancestor[i];
          ancestor[i] = j;
          if (next < 0) {
            parent[i] = j;
          }
          i = next;
        }
      }
    }
    return parent;
  }

  /** The place of each node in a postorder of a forest whose parents follow their children. */
  private static int[] postorderRanks(int[] parent) {
    int[] size = new int[parent.length];
    for (int i = 0; i < parent.length; i++) {
      size[i]++;
      if (parent[i] >= 0) {
        size[parent[i]] += size[i];
      }
    }
    int[] rank = new int[parent.length];
    int[] nextChild = new int[parent.length];
    int nextRoot = parent.length - 1;
    for (int i = parent.length - 1; i >= 0; i--) {
      if (parent[i] < 0) {
        rank[i] = nextRoot;
        nextRoot -= size[i];
      } else {
        rank[i] = nextChild[parent[i]];
        nextChild[parent[i]] -= size[i];
      }
      nextChild[i] = rank[i] - 1;
    }
    return rank;
  }

  /**
   * Row i of the factor is a subtree. Its weight is added at each column where the matrix has an
   * entry, and taken off where two such paths meet and above i; sums over subtrees do the rest.
   */
  private static int[] columnWeights(Graph graph, int[] vertex, int[] parent) {
    int[] column = inverse(vertex);
    int[] weight = new int[vertex.length];
    int[] previous = graph.unmarked();
    int[] ancestor = new int[vertex.length];
    Arrays.fill(ancestor, -1);
    for (int j = 0; j < vertex.length; j++) {
      int own = graph.weight[vertex[j]];
      if (previous[j] < 0) {
        weight[j] += own;
      }
      for (int edge = graph.start[vertex[j]]; edge < graph.start[vertex[j] + 1]; edge++) {
        int i = column[graph.neighbours[edge]];
        if (i > j) {
          weight[j] += graph.weight[vertex[i]];
          if (previous[i] >= 0) {
            weight[findRoot(ancestor, previous[i])] -= graph.weight[vertex[i]];
          }
          previous[i] = j;
        }
      }
      if (parent[j] >= 0) {
        weight[parent[j]] += weight[j] - own;
        ancestor[j] = parent[j];
      }
    }
    return weight;
  }

  private static int findRoot(int[] ancestor, int from) {
    int root = from;
    while (ancestor[root] >= 0) {
      root = ancestor[root];
    }
    int node = from;
    while (node != root) {
      int next = ancestor[node];
      ancestor[node] = root;
      node = next;
    }
    return root;
  }
}
