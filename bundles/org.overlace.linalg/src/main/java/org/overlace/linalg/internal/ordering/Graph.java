package org.overlace.linalg.internal.ordering;

import java.util.Arrays;

/** An undirected graph without loops, whose vertices have a weight and a place. */
final class Graph {
  /** Vertex v has the neighbours from {@code start[v]} up to {@code start[v + 1]}. */
  final int[] start;

  final int[] neighbours;

  /** The number of unknowns on each vertex. */
  final int[] weight;

  final double[] points;

  Graph(int[] start, int[] neighbours, int[] weight, double[] points) {
    this.start = start;
    this.neighbours = neighbours;
    this.weight = weight;
    this.points = points;
  }

  int size() {
    return weight.length;
  }

  /** A new array that maps every vertex to -1. */
  int[] unmarked() {
    int[] marks = new int[size()];
    Arrays.fill(marks, -1);
    return marks;
  }

  /**
   * The graph on some vertices, numbered as they are listed.
   *
   * @param local scratch, all -1 before and after
   */
  Graph restrictedTo(int[] vertices, int[] local) {
    int count = vertices.length;
    int[] newWeight = new int[count];
    double[] newPoints = new double[3 * count];
    int edges = 0;
    for (int i = 0; i < count; i++) {
      int vertex = vertices[i];
      local[vertex] = i;
      newWeight[i] = weight[vertex];
      System.arraycopy(points, 3 * vertex, newPoints, 3 * i, 3);
      edges += start[vertex + 1] - start[vertex];
    }
    int[] newStart = new int[count + 1];
    int[] newNeighbours = new int[edges];
    for (int i = 0; i < count; i++) {
      newStart[i + 1] = copyNeighbours(vertices[i], local, newNeighbours, newStart[i]);
    }
    for (int vertex : vertices) {
      local[vertex] = -1;
    }
    return new Graph(newStart, newNeighbours, newWeight, newPoints);
  }

  private int copyNeighbours(int vertex, int[] local, int[] target, int at) {
    int next = at;
    for (int edge = start[vertex]; edge < start[vertex + 1]; edge++) {
      int other = local[neighbours[edge]];
      if (other >= 0) {
        target[next++] = other;
      }
    }
    return next;
  }

  /**
   * Appends the component of a vertex to a queue, breadth first, and marks it with the label.
   *
   * @return the new end of the queue
   */
  int search(int root, int label, int[] marks, int[] queue, int at) {
    int end = at;
    queue[end++] = root;
    marks[root] = label;
    for (int head = at; head < end; head++) {
      end = enqueueNeighbours(queue[head], label, marks, queue, end);
    }
    return end;
  }

  private int enqueueNeighbours(int vertex, int label, int[] marks, int[] queue, int at) {
    int end = at;
    for (int edge = start[vertex]; edge < start[vertex + 1]; edge++) {
      int other = neighbours[edge];
      if (marks[other] < 0) {
        marks[other] = label;
        queue[end++] = other;
      }
    }
    return end;
  }
}
