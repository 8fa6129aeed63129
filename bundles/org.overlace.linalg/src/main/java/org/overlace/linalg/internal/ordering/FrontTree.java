package org.overlace.linalg.internal.ordering;

import java.util.Arrays;
import org.overlace.linalg.Layout;
import org.overlace.linalg.SparseMatrix;
import org.overlace.runtime.Work;

/**
 * The plan of a factorisation: the order of the unknowns, and the fronts that eliminate them. An
 * unknown's place in that order is its <em>position</em>. Fronts are numbered in postorder.
 */
public final class FrontTree {
  private final int[] unknownAt;
  private final int[] positionOf;
  private final int[] parent;
  private final int[][] children;
  private final int[] firstPivot;
  private final int[][] boundary;

  /** Orders the matrix and finds the pattern of its factors. */
  public static FrontTree analyse(SparseMatrix matrix, Layout layout, Work work) {
    work.checkCancelled();
    var nodes = new NodeGraph(matrix, layout);
    Graph graph = nodes.graph();
    var tree = new EliminationTree(graph, NestedDissection.order(graph, work));
    work.checkCancelled();
    return new FrontTree(matrix.rows(), nodes, new Supernodes(graph, tree));
  }

  private FrontTree(int size, NodeGraph nodes, Supernodes fronts) {
    Graph graph = nodes.graph();
    unknownAt = new int[size];
    int[] position = new int[graph.size() + 1];
    for (int i = 0; i < graph.size(); i++) {
      nodes.copyUnknowns(fronts.order[i], unknownAt, position[i]);
      position[i + 1] = position[i] + graph.weight[fronts.order[i]];
    }
    positionOf = EliminationTree.inverse(unknownAt);
    parent = fronts.parent;
    children = childrenOf(parent);
    firstPivot = new int[parent.length + 1];
    boundary = vertexBoundaries(graph, fronts, children);
    for (int front = 0; front < parent.length; front++) {
      firstPivot[front + 1] = position[fronts.start[front + 1]];
      boundary[front] = expand(boundary[front], position);
    }
  }

  private static int[][] childrenOf(int[] parent) {
    int[] count = new int[parent.length];
    for (int above : parent) {
      if (above >= 0) {
        count[above]++;
      }
    }
    int[][] children = new int[parent.length][];
    for (int front = parent.length - 1; front >= 0; front--) {
      children[front] = new int[count[front]];
      if (parent[front] >= 0) {
        children[parent[front]][--count[parent[front]]] = front;
      }
    }
    return children;
  }

  /** For each front, the ranks of the later vertices that it or its children touch. */
  private static int[][] vertexBoundaries(Graph graph, Supernodes fronts, int[][] children) {
    int[] rank = EliminationTree.inverse(fronts.order);
    int[][] boundaries = new int[children.length][];
    var later = new LaterVertices(graph.size());
    for (int front = 0; front < children.length; front++) {
      later.restart(fronts.start[front + 1]);
      for (int child : children[front]) {
        for (int other : boundaries[child]) {
          later.offer(other);
        }
      }
      for (int i = fronts.start[front]; i < fronts.start[front + 1]; i++) {
        int vertex = fronts.order[i];
        for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
          later.offer(rank[graph.neighbours[edge]]);
        }
      }
      boundaries[front] = later.sorted();
    }
    return boundaries;
  }

  /** The set of those ranks offered to it that reach a bound, which rises with each use. */
  private static final class LaterVertices {
    private final int[] seenAtBound;
    private final int[] members;
    private int bound;
    private int count;

    LaterVertices(int size) {
      seenAtBound = new int[size];
      members = new int[size];
    }

    void restart(int newBound) {
      bound = newBound;
      count = 0;
    }

    void offer(int rank) {
      if (rank >= bound && seenAtBound[rank] != bound) {
        seenAtBound[rank] = bound;
        members[count++] = rank;
      }
    }

    int[] sorted() {
      Arrays.sort(members, 0, count);
      return Arrays.copyOf(members, count);
    }
  }

  private static int[] expand(int[] ranks, int[] position) {
    int count = 0;
    for (int rank : ranks) {
      count += position[rank + 1] - position[rank];
    }
    int[] positions = new int[count];
    int next = 0;
    for (int rank : ranks) {
      for (int at = position[rank]; at < position[rank + 1]; at++) {
        positions[next++] = at;
      }
    }
    return positions;
  }

  /** The unknown at each position. */
  public int[] unknownAt() {
    return unknownAt;
  }

  /** The position of each unknown. */
  public int[] positionOf() {
    return positionOf;
  }

  public int fronts() {
    return parent.length;
  }

  /** The front that takes this one's update, or -1. */
  public int parent(int front) {
    return parent[front];
  }

  public int[] children(int front) {
    return children[front];
  }

  /** The first of the consecutive positions that a front is meant to eliminate. */
  public int firstPivot(int front) {
    return firstPivot[front];
  }

  public int pivots(int front) {
    return firstPivot[front + 1] - firstPivot[front];
  }

  /** The later positions that a front updates, ascending. */
  public int[] boundary(int front) {
    return boundary[front];
  }

  /** The entries that a front adds to one triangular factor, if no pivot is delayed. */
  public long entries(int front) {
    long pivots = pivots(front);
    return pivots * (pivots + 1) / 2 + pivots * boundary[front].length;
  }

  /** The floating-point operations of a front for one triangular factor. */
  public double operations(int front) {
    double pivots = pivots(front);
    double rest = boundary[front].length;
    return pivots * (pivots * pivots / 3 + rest * (pivots + rest));
  }

  /** The floating-point operations of all fronts for one triangular factor. */
  public double operations() {
    double sum = 0;
    for (int front = 0; front < fronts(); front++) {
      sum += operations(front);
    }
    return sum;
  }
}
