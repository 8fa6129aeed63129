package org.overlace.linalg.internal.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.overlace.runtime.Work;

/** Orders a graph by splitting it again and again, each separator after the parts it separates. */
final class NestedDissection {
  private static final int LEAF_VERTICES = 64;

  /** The vertices that will take the places in the order from one index up to another. */
  private record Piece(int from, int to) {}

  private final Graph graph;
  private final Work work;
  private final int[] order;

  private NestedDissection(Graph graph, Work work) {
    this.graph = graph;
    this.work = work;
    order = new int[graph.size()];
    for (int vertex = 0; vertex < order.length; vertex++) {
      order[vertex] = vertex;
    }
  }

  /** The vertices in the order of their elimination. */
  static int[] order(Graph graph, Work work) {
    var dissection = new NestedDissection(graph, work);
    List<Piece> level = List.of(new Piece(0, graph.size()));
    while (!level.isEmpty()) {
      level = dissection.split(level);
    }
    return dissection.order;
  }

  private List<Piece> split(List<Piece> level) {
    boolean idleThreads = level.size() < work.threads();
    var next = new ArrayList<Piece>();
    for (Splitter splitter :
        work.forEach(
            level.size(), Splitter::new, (own, i) -> own.split(level.get(i), idleThreads))) {
      next.addAll(splitter.parts);
    }
    return next;
  }

  /** One thread's scratch, and the pieces it has made. */
  private final class Splitter {
    private final int[] local = graph.unmarked();
    private final List<Piece> parts = new ArrayList<>();

    void split(Piece piece, boolean idleThreads) {
      int[] vertices = Arrays.copyOfRange(order, piece.from, piece.to);
      if (vertices.length <= LEAF_VERTICES) {
        MinimumDegree.order(graph, vertices, local, order, piece.from);
        return;
      }
      Graph part = graph.restrictedTo(vertices, local);
      int[] label = part.unmarked();
      int[] queue = new int[vertices.length];
      int components = 0;
      for (int root = 0, reached = 0; reached < vertices.length; root++) {
        if (label[root] < 0) {
          reached = part.search(root, components++, label, queue, reached);
        }
      }
      if (components > 1) {
        distribute(piece, vertices, label, components);
      } else if (Bisection.label(part, queue[vertices.length - 1], label, work, idleThreads)) {
        distribute(piece, vertices, label, Bisection.SEPARATOR);
      } else {
        orderByDegree(piece, vertices);
      }
    }

    /** Sorts by label. Each label below the count makes a piece; the next marks the separator. */
    private void distribute(Piece piece, int[] vertices, int[] label, int count) {
      int[] next = new int[count + 2];
      for (int value : label) {
        next[value + 1]++;
      }
      next[0] = piece.from;
      for (int value = 0; value < count; value++) {
        next[value + 1] += next[value];
        if (next[value + 1] - next[value] > 1) {
          parts.add(new Piece(next[value], next[value + 1]));
        }
      }
      for (int i = 0; i < vertices.length; i++) {
        order[next[label[i]]++] = vertices[i];
      }
    }

    /** For a piece so dense that nothing separates it. */
    private void orderByDegree(Piece piece, int[] vertices) {
      long[] keys = new long[vertices.length];
      for (int i = 0; i < keys.length; i++) {
        int degree = graph.start[vertices[i] + 1] - graph.start[vertices[i]];
        keys[i] = ((long) degree << Integer.SIZE) | vertices[i];
      }
      Arrays.sort(keys);
      for (int i = 0; i < keys.length; i++) {
        order[piece.from + i] = (int) keys[i];
      }
    }
  }
}
