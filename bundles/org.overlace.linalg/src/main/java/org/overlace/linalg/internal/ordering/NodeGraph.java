package org.overlace.linalg.internal.ordering;

import java.util.Arrays;
import org.overlace.linalg.Layout;
import org.overlace.linalg.SparseMatrix;

/** The pattern of A + Aᵀ condensed to one vertex for each node that has unknowns. */
final class NodeGraph {
  private final int[] vertexOf;
  private final int[] unknownStart;
  private final int[] unknowns;
  private final Graph graph;
  private int[] targets;

  NodeGraph(SparseMatrix matrix, Layout layout) {
    int[] group = layout.group();
    int[] nodeWeight = new int[layout.points().length / 3];
    int count = 0;
    for (int node : group) {
      if (nodeWeight[node]++ == 0) {
        count++;
      }
    }
    int[] vertexOfNode = new int[nodeWeight.length];
    int[] weight = new int[count];
    double[] points = new double[3 * count];
    unknownStart = new int[count + 1];
    for (int node = 0, vertex = 0; node < nodeWeight.length; node++) {
      if (nodeWeight[node] > 0) {
        vertexOfNode[node] = vertex;
        weight[vertex] = nodeWeight[node];
        System.arraycopy(layout.points(), 3 * node, points, 3 * vertex, 3);
        unknownStart[vertex + 1] = unknownStart[vertex] + weight[vertex];
        vertex++;
      }
    }
    vertexOf = new int[group.length];
    unknowns = new int[group.length];
    int[] next = unknownStart.clone();
    for (int unknown = 0; unknown < group.length; unknown++) {
      vertexOf[unknown] = vertexOfNode[group[unknown]];
      unknowns[next[vertexOf[unknown]]++] = unknown;
    }
    targets = new int[matrix.rowStart()[matrix.rows()] / 8];
    graph = connect(matrix, weight, points);
  }

  Graph graph() {
    return graph;
  }

  /** Writes the unknowns of a vertex into an array. */
  void copyUnknowns(int vertex, int[] target, int at) {
    System.arraycopy(unknowns, unknownStart[vertex], target, at, graph.weight[vertex]);
  }

  private Graph connect(SparseMatrix matrix, int[] weight, double[] points) {
    int count = weight.length;
    int[] seenBy = new int[count];
    Arrays.fill(seenBy, -1);
    int[] start = new int[count + 1];
    for (int vertex = 0; vertex < count; vertex++) {
      seenBy[vertex] = vertex;
      int end = start[vertex];
      for (int at = unknownStart[vertex]; at < unknownStart[vertex + 1]; at++) {
        end = appendRow(matrix, unknowns[at], seenBy, end);
      }
      start[vertex + 1] = end;
    }
    return symmetrised(new Graph(start, targets, weight, points));
  }

  private int appendRow(SparseMatrix matrix, int row, int[] seenBy, int at) {
    int from = matrix.rowStart()[row];
    int to = matrix.rowStart()[row + 1];
    if (at + to - from > targets.length) {
      targets = Arrays.copyOf(targets, Math.max(at + to - from, at + at / 2));
    }
    int[] columns = matrix.columnIndex();
    int vertex = vertexOf[row];
    int end = at;
    for (int entry = from; entry < to; entry++) {
      int other = vertexOf[columns[entry]];
      if (seenBy[other] != vertex) {
        seenBy[other] = vertex;
        targets[end++] = other;
      }
    }
    return end;
  }

  /** Adds the reverse of each edge that lacks it. */
  private static Graph symmetrised(Graph directed) {
    Graph reverse = reversed(directed);
    int count = directed.size();
    int[] seenBy = directed.unmarked();
    int[] start = new int[count + 1];
    int[] neighbours = new int[2 * directed.start[count]];
    for (int vertex = 0; vertex < count; vertex++) {
      int middle = appendUnseen(reverse, vertex, seenBy, neighbours, start[vertex]);
      start[vertex + 1] = appendUnseen(directed, vertex, seenBy, neighbours, middle);
    }
    return new Graph(start, neighbours, directed.weight, directed.points);
  }

  private static int appendUnseen(Graph graph, int vertex, int[] seenBy, int[] target, int at) {
    int end = at;
    for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
      int other = graph.neighbours[edge];
      if (seenBy[other] != vertex) {
        seenBy[other] = vertex;
        target[end++] = other;
      }
    }
    return end;
  }

  private static Graph reversed(Graph directed) {
    int count = directed.size();
    int[] start = new int[count + 1];
    for (int edge = 0; edge < directed.start[count]; edge++) {
      start[directed.neighbours[edge] + 1]++;
    }
    for (int vertex = 0; vertex < count; vertex++) {
      start[vertex + 1] += start[vertex];
    }
    int[] next = start.clone();
    int[] sources = new int[start[count]];
    for (int vertex = 0; vertex < count; vertex++) {
      for (int edge = directed.start[vertex]; edge < directed.start[vertex + 1]; edge++) {
        sources[next[directed.neighbours[edge]]++] = vertex;
      }
    }
    return new Graph(start, sources, directed.weight, directed.points);
  }
}
