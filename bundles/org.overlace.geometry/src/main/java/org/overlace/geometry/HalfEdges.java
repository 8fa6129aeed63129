package org.overlace.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.overlace.mesh.CellType;

/**
 * The graph of a polyhedron with three edges at each vertex, after Powell and Abel, "An exact
 * general remeshing scheme applied to physically conservative voxelization". A cut only relinks the
 * graph by the signs of heights, so no rounding can open the surface.
 */
final class HalfEdges {
  /** A graph made from another, with the old vertices that its own come from. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Derived(HalfEdges graph, int[] origins) {}

  /** Half-edges 3v to 3v + 2 leave vertex v in cyclic order; this is the opposite of each. */
  private final int[] twins;

  private HalfEdges(int[] twins) {
    this.twins = twins;
  }

  static HalfEdges of(CellType type) {
    int count = type.vertexCount();
    var after = new int[count][count];
    var neighbours = new int[3 * count];
    for (int facet = 0; facet < type.facetCount(); facet++) {
      int[] loop = type.facetNodes(facet);
      for (int i = 0; i < loop.length; i++) {
        int vertex = loop[(i + 1) % loop.length];
        after[vertex][loop[i]] = loop[(i + 2) % loop.length];
        neighbours[3 * vertex] = loop[i];
      }
    }
    var edgeTo = new int[count][count];
    for (int edge = 0; edge < neighbours.length; edge++) {
      if (edge % 3 > 0) {
        neighbours[edge] = after[edge / 3][neighbours[edge - 1]];
      }
      edgeTo[edge / 3][neighbours[edge]] = edge;
    }
    var twins = new int[neighbours.length];
    for (int edge = 0; edge < twins.length; edge++) {
      twins[edge] = edgeTo[neighbours[edge]][edge / 3];
    }
    return new HalfEdges(twins);
  }

  int vertexCount() {
    return twins.length / 3;
  }

  /** Cuts off what is higher than a tolerance. The origins are those of {@link Skeleton.Cut}. */
  Derived cut(double[] heights, double tolerance) {
    var renumbered = new int[vertexCount()];
    int kept = 0;
    int crossings = 0;
    for (int vertex = 0; vertex < renumbered.length; vertex++) {
      renumbered[vertex] = heights[vertex] > tolerance ? -1 : kept++;
    }
    for (int edge = 0; edge < twins.length; edge++) {
      crossings += renumbered[edge / 3] >= 0 && renumbered[twins[edge] / 3] < 0 ? 1 : 0;
    }
    var rest = new HalfEdges(new int[3 * (kept + crossings)]);
    var ends = new int[2 * (kept + crossings)];
    int added = kept;
    for (int edge = 0; edge < twins.length; edge++) {
      int near = renumbered[edge / 3];
      int far = twins[edge] / 3;
      if (near < 0) {
        continue;
      }
      ends[2 * near] = edge / 3;
      ends[2 * near + 1] = edge / 3;
      if (renumbered[far] >= 0) {
        rest.twins[3 * near + edge % 3] = 3 * renumbered[far] + twins[edge] % 3;
      } else {
        ends[2 * added] = edge / 3;
        ends[2 * added + 1] = far;
        rest.link(3 * near + edge % 3, 3 * added++);
      }
    }
    rest.closeCut(kept);
    return new Derived(rest, ends);
  }

  /** Joins each new vertex to the next one round the face that both lie on. */
  private void closeCut(int firstNew) {
    for (int start = 3 * firstNew; start < twins.length; start += 3) {
      int edge = start;
      while (twins[edge] < 3 * firstNew) {
        edge = nextOnFace(edge);
      }
      link(start + 2, twins[edge] + 1);
    }
  }

  private void link(int edge, int twin) {
    twins[edge] = twin;
    twins[twin] = edge;
  }

  private int nextOnFace(int edge) {
    return nextAtVertex(twins[edge]);
  }

  private static int nextAtVertex(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  /**
   * The numbering that all graphs of this shape have in common: the least of those that a search
   * from each half-edge gives. It is null if rounding has left the graph in two parts.
   */
  @Nullable Derived standardised() {
    var best = new int[twins.length];
    Arrays.fill(best, Integer.MAX_VALUE);
    var origins = new int[vertexCount()];
    var trial = new int[twins.length];
    var order = new int[twins.length];
    var renumbered = new int[twins.length];
    for (int start = 0; start < twins.length; start++) {
      if (searchBelow(best, start, trial, order, renumbered)) {
        System.arraycopy(trial, 0, best, 0, best.length);
        for (int vertex = 0; vertex < origins.length; vertex++) {
          origins[vertex] = order[3 * vertex] / 3;
        }
      }
    }
    return best[0] == Integer.MAX_VALUE ? null : new Derived(new HalfEdges(best), origins);
  }

  /** Numbers breadth first, and says whether that reaches all and comes before a bound. */
  private boolean searchBelow(int[] bound, int start, int[] trial, int[] order, int[] renumbered) {
    Arrays.fill(renumbered, -1);
    int reached = reach(start, 0, order, renumbered);
    boolean isBelow = false;
    for (int edge = 0; edge < reached; edge++) {
      int twin = twins[order[edge]];
      if (renumbered[twin] < 0) {
        reached = reach(twin, reached, order, renumbered);
      }
      trial[edge] = renumbered[twin];
      if (!isBelow && trial[edge] > bound[edge]) {
        return false;
      }
      isBelow |= trial[edge] < bound[edge];
    }
    return isBelow && reached == twins.length;
  }

  private static int reach(int entry, int first, int[] order, int[] renumbered) {
    int edge = entry;
    for (int number = first; number < first + 3; number++) {
      order[number] = edge;
      renumbered[edge] = number;
      edge = nextAtVertex(edge);
    }
    return first + 3;
  }

  /**
   * Four vertices for each tetrahedron of a fan over the faces, from the apex that gives fewest.
   */
  int[] tetrahedra() {
    int apex = vertexWithLargestFaces();
    var seen = new boolean[twins.length];
    var corners = new int[4 * twins.length];
    int size = 0;
    for (int i = 0; i < twins.length; i++) {
      // The apex's own faces come first, and add nothing.
      int start = (3 * apex + i) % twins.length;
      for (int edge = start; !seen[edge]; edge = nextOnFace(edge)) {
        seen[edge] = true;
        if (i >= 3 && edge / 3 != start / 3 && twins[edge] / 3 != start / 3) {
          corners[size++] = apex;
          corners[size++] = start / 3;
          corners[size++] = edge / 3;
          corners[size++] = twins[edge] / 3;
        }
      }
    }
    return Arrays.copyOf(corners, size);
  }

  private int vertexWithLargestFaces() {
    var sides = new int[vertexCount()];
    int best = 0;
    for (int start = 0; start < twins.length; start++) {
      for (int edge = nextOnFace(start); edge != start; edge = nextOnFace(edge)) {
        sides[start / 3]++;
      }
      best = sides[start / 3] > sides[best] ? start / 3 : best;
    }
    return best;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HalfEdges graph && Arrays.equals(twins, graph.twins);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(twins);
  }
}
