package org.overlace.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The tables behind a {@link CellType}, all derived from the vertices, edges and facets. */
final class ReferenceCell {
  private static final ReferenceCell[] ALL =
      Arrays.stream(CellType.values()).map(ReferenceCell::new).toArray(ReferenceCell[]::new);

  /** Three coordinates for each node. */
  final double[] nodes;

  /** For each node, the vertices whose mean it is. */
  final int[][] parents;

  /** The order of the nodes that turns the cell inside out. */
  final int[] mirror;

  final int[][] edges;
  final int[][] facets;
  final CellType[] facetTypes;

  private ReferenceCell(CellType type) {
    int[][] edgeVertices = edgeVertices(type);
    int[][] facetVertices = facetVertices(type);
    parents = parents(type, edgeVertices, facetVertices);
    nodes = new double[3 * type.nodeCount()];
    int[][] vertices = vertices(type);
    for (int node = 0; node < parents.length; node++) {
      for (int vertex : parents[node]) {
        for (int axis = 0; axis < type.dimension(); axis++) {
          nodes[3 * node + axis] += (double) vertices[vertex][axis] / parents[node].length;
        }
      }
    }
    mirror = IntStream.range(0, parents.length).map(node -> reflect(type, node)).toArray();
    edges = Arrays.stream(edgeVertices).map(this::withInnerNodes).toArray(int[][]::new);
    facets = Arrays.stream(facetVertices).map(this::withInnerNodes).toArray(int[][]::new);
    facetTypes =
        Arrays.stream(facets)
            .map(facet -> typeOf(type.dimension() - 1, facet.length))
            .toArray(CellType[]::new);
  }

  static ReferenceCell of(CellType type) {
    return ALL[type.index()];
  }

  /** The node at the mean of these vertices, given in any order, or -1. */
  private int nodeAmid(int... vertices) {
    int wanted = mask(vertices);
    for (int node = 0; node < parents.length; node++) {
      if (mask(parents[node]) == wanted) {
        return node;
      }
    }
    return -1;
  }

  /** Every reference cell but the line is symmetric about x = y. */
  private int reflect(CellType type, int node) {
    double x = type.dimension() == 1 ? -nodes[3 * node] : nodes[3 * node + 1];
    double y = type.dimension() == 1 ? 0 : nodes[3 * node];
    int image = 0;
    while (nodes[3 * image] != x
        || nodes[3 * image + 1] != y
        || nodes[3 * image + 2] != nodes[3 * node + 2]) {
      image++;
    }
    return image;
  }

  private static int mask(int[] vertices) {
    int mask = 0;
    for (int vertex : vertices) {
      mask |= 1 << vertex;
    }
    return mask;
  }

  /** Adds to a point, a segment or a polygon the midside and centre nodes that the cell has. */
  private int[] withInnerNodes(int[] loop) {
    IntStream.Builder all = IntStream.builder();
    Arrays.stream(loop).forEach(all);
    if (loop.length > 2) {
      for (int side = 0; side < loop.length; side++) {
        all.add(nodeAmid(loop[side], loop[(side + 1) % loop.length]));
      }
    }
    if (loop.length > 1) {
      all.add(nodeAmid(loop));
    }
    return all.build().filter(node -> node >= 0).toArray();
  }

  private static CellType typeOf(int dimension, int nodeCount) {
    return Arrays.stream(CellType.values())
        .filter(type -> type.dimension() == dimension && type.nodeCount() == nodeCount)
        .findFirst()
        .orElseThrow();
  }

  private static int[][] parents(CellType type, int[][] edges, int[][] facets) {
    int[][] parents = new int[type.nodeCount()][];
    int next = 0;
    for (int vertex = 0; vertex < type.vertexCount(); vertex++) {
      parents[next++] = new int[] {vertex};
    }
    if (type.degree() == 2) {
      for (int[] edge : edges) {
        parents[next++] = edge;
      }
    }
    if (type == CellType.HEX27) {
      for (int facet : new int[] {5, 3, 2, 4, 0, 1}) {
        parents[next++] = facets[facet];
      }
    }
    if (next < parents.length) {
      parents[next] = IntStream.range(0, type.vertexCount()).toArray();
    }
    return parents;
  }

  private static int[][] vertices(CellType type) {
    return switch (type.linear()) {
      case LINE2 -> new int[][] {{-1}, {1}};
      case TRI3 -> new int[][] {{0, 0}, {1, 0}, {0, 1}};
      case QUAD4 -> new int[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
      case TET4 -> new int[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
      case HEX8 ->
          new int[][] {
            {-1, -1, -1}, {1, -1, -1}, {1, 1, -1}, {-1, 1, -1},
            {-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}
          };
      case WEDGE6 ->
          new int[][] {{0, 0, -1}, {1, 0, -1}, {0, 1, -1}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}};
      case PYRAMID5 -> new int[][] {{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}, {0, 0, 1}};
      default -> new int[][] {{}};
    };
  }

  private static int[][] edgeVertices(CellType type) {
    return switch (type.linear()) {
      case LINE2 -> new int[][] {{0, 1}};
      case TRI3 -> new int[][] {{0, 1}, {1, 2}, {2, 0}};
      case QUAD4 -> new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 0}};
      case TET4 -> new int[][] {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};
      case HEX8 ->
          new int[][] {
            {0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6},
            {6, 7}, {7, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}
          };
      case WEDGE6 ->
          new int[][] {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}, {2, 5}};
      case PYRAMID5 -> new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {1, 4}, {2, 4}, {3, 4}};
      default -> new int[0][];
    };
  }

  /** Facet f is the face that Abaqus calls S(f + 1). */
  private static int[][] facetVertices(CellType type) {
    return switch (type.linear()) {
      case LINE2 -> new int[][] {{0}, {1}};
      case TRI3, QUAD4 -> edgeVertices(type);
      case TET4 -> new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}};
      case HEX8 ->
          new int[][] {
            {0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
          };
      case WEDGE6 -> new int[][] {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}};
      case PYRAMID5 -> new int[][] {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};
      default -> new int[0][];
    };
  }
}
