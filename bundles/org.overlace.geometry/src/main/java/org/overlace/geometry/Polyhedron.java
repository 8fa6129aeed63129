package org.overlace.geometry;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.overlace.mesh.CellType;

/**
 * A convex polyhedron as a graph with three edges at each vertex, after Powell and Abel, "An exact
 * general remeshing scheme applied to physically conservative voxelization". A clip only relinks
 * the graph by the signs of heights, so no rounding can open the surface.
 */
final class Polyhedron extends Convex {
  private static final Map<CellType, int[]> GRAPHS =
      Stream.of(CellType.TET4, CellType.WEDGE6, CellType.HEX8)
          .collect(Collectors.toUnmodifiableMap(type -> type, Polyhedron::graph));

  /** Half-edges 3v to 3v + 2 leave vertex v in cyclic order; this is the opposite of each. */
  private final int[] twins;

  private Polyhedron(double[] points, int[] twins, double tolerance) {
    super(points, tolerance);
    this.twins = twins;
  }

  /** A tetrahedron, wedge or brick with flat faces. */
  static Polyhedron of(CellType type, double[] vertices) {
    return new Polyhedron(
        vertices, Objects.requireNonNull(GRAPHS.get(type)), toleranceOf(vertices));
  }

  private static int[] graph(CellType type) {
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
    return IntStream.range(0, 3 * count).map(edge -> edgeTo[neighbours[edge]][edge / 3]).toArray();
  }

  @Override
  public int dimension() {
    return 3;
  }

  @Override
  public @Nullable Convex clip(Plane plane) {
    return switch (sides(plane)) {
      case BEHIND -> this;
      case BOTH -> cut(heights(plane));
      default -> null;
    };
  }

  private Polyhedron cut(double[] heights) {
    var renumbered = new int[heights.length];
    int kept = 0;
    int crossings = 0;
    for (int vertex = 0; vertex < heights.length; vertex++) {
      renumbered[vertex] = heights[vertex] <= 0 ? kept++ : -1;
    }
    for (int edge = 0; edge < twins.length; edge++) {
      crossings += renumbered[edge / 3] >= 0 && renumbered[twins[edge] / 3] < 0 ? 1 : 0;
    }
    var newPoints = new double[3 * (kept + crossings)];
    var newTwins = new int[newPoints.length];
    int added = kept;
    for (int edge = 0; edge < twins.length; edge++) {
      if (renumbered[edge / 3] < 0) {
        continue;
      }
      int newEdge = 3 * renumbered[edge / 3] + edge % 3;
      newPoints[newEdge] = points[edge];
      int far = twins[edge] / 3;
      if (renumbered[far] >= 0) {
        newTwins[newEdge] = 3 * renumbered[far] + twins[edge] % 3;
      } else {
        crossing(heights, edge / 3, far, newPoints, added);
        link(newTwins, newEdge, 3 * added++);
      }
    }
    closeCut(newTwins, kept);
    return new Polyhedron(newPoints, newTwins, tolerance);
  }

  /** Joins each new vertex to the next one round the face that both lie on. */
  private static void closeCut(int[] twins, int firstNew) {
    for (int start = 3 * firstNew; start < twins.length; start += 3) {
      int edge = start;
      while (twins[edge] < 3 * firstNew) {
        edge = nextOnFace(twins, edge);
      }
      link(twins, start + 2, twins[edge] + 1);
    }
  }

  private static void link(int[] twins, int edge, int twin) {
    twins[edge] = twin;
    twins[twin] = edge;
  }

  private static int nextOnFace(int[] twins, int edge) {
    int twin = twins[edge];
    return twin % 3 == 2 ? twin - 2 : twin + 1;
  }

  @Override
  double[] fan() {
    var seen = new boolean[twins.length];
    var tetrahedra = new double[8 * twins.length];
    int size = 0;
    for (int start = 0; start < twins.length; start++) {
      for (int edge = start; !seen[edge]; edge = nextOnFace(twins, edge)) {
        seen[edge] = true;
        int from = edge / 3;
        int to = twins[edge] / 3;
        // The apex is vertex 0, whose own faces come first and add nothing.
        if (start >= 3 && from != start / 3 && to != start / 3) {
          System.arraycopy(points, 0, tetrahedra, size, 3);
          System.arraycopy(points, start - start % 3, tetrahedra, size + 3, 3);
          System.arraycopy(points, 3 * from, tetrahedra, size + 6, 3);
          System.arraycopy(points, 3 * to, tetrahedra, size + 9, 3);
          size += 12;
        }
      }
    }
    return Arrays.copyOf(tetrahedra, size);
  }
}
