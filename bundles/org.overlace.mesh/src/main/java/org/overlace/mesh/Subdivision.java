package org.overlace.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** How one reference cell splits into children with half its edge length. */
final class Subdivision {
  /** A tetrahedron's inner octahedron splits along one of these, as two pairs of vertices. */
  static final int[][] DIAGONALS = {{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}};

  private static final Subdivision[][] ALL =
      Arrays.stream(CellType.values()).map(Subdivision::variants).toArray(Subdivision[][]::new);

  /** The nodes of the children. The first are the parent's own. */
  final List<Point> points = new ArrayList<>();

  final List<Child> children = new ArrayList<>();
  private final CellType type;
  private final ReferenceCell reference;

  /** A node of the children. */
  static final class Point {
    final double[] xi;

    /** The earlier points whose mean it is: two for an edge, a loop of four for a face. */
    final int[] amid;

    /** A bit for each of the parent's facets that it lies on. */
    final int facets;

    /** The parent's shape functions there. */
    final double[] weights;

    private Point(CellType type, double[] xi, int[] amid, int facets) {
      this.xi = xi;
      this.amid = amid;
      this.facets = facets;
      weights = new double[type.nodeCount()];
      type.shapes(xi, weights, new double[3 * weights.length]);
    }

    boolean liesOnAll(int facetBits) {
      return (facets & facetBits) == facetBits;
    }
  }

  /** A cell whose nodes are points. */
  static final class Child {
    final CellType type;
    final int[] points;

    private Child(CellType type, int[] points) {
      this.type = type;
      this.points = points;
    }
  }

  private final int[][] facetPieces;
  private final int[][] edgePieces;

  private Subdivision(CellType type, int diagonal) {
    this.type = type;
    reference = ReferenceCell.of(type);
    for (int node = 0; node < type.nodeCount(); node++) {
      int facets = 0;
      for (int facet = 0; facet < type.facetCount(); facet++) {
        facets |= Incidence.indexOf(reference.facets[facet], node) >= 0 ? 1 << facet : 0;
      }
      double[] xi = Arrays.copyOfRange(reference.nodes, 3 * node, 3 * node + 3);
      points.add(new Point(type, xi, reference.parents[node], facets));
    }
    // The child at a corner is the parent, shrunk towards that corner.
    for (int corner = 0; corner < type.vertexCount(); corner++) {
      int[] vertices = new int[type.vertexCount()];
      for (int vertex = 0; vertex < vertices.length; vertex++) {
        vertices[vertex] = mid(corner, vertex);
      }
      addChild(type, vertices);
    }
    addInnerChildren(DIAGONALS[diagonal]);
    facetPieces =
        IntStream.range(0, type.facetCount()).mapToObj(this::findFacetPieces).toArray(int[][]::new);
    edgePieces = Arrays.stream(reference.edges).map(this::findEdgePieces).toArray(int[][]::new);
  }

  private static Subdivision[] variants(CellType type) {
    int count = type.linear() == CellType.TET4 ? DIAGONALS.length : 1;
    return IntStream.range(0, count)
        .mapToObj(diagonal -> new Subdivision(type, diagonal))
        .toArray(Subdivision[]::new);
  }

  /** The diagonal matters to tetrahedra alone, and is 0 for the others. */
  static Subdivision of(CellType type, int diagonal) {
    return ALL[type.index()][diagonal];
  }

  /** The keys of the children's facets that make up a facet of the parent. */
  int[] facetPieces(int facet) {
    return facetPieces[facet];
  }

  /** The keys of the children's edges that make up an edge of a solid parent. */
  int[] edgePieces(int edge) {
    return edgePieces[edge];
  }

  private void addInnerChildren(int[] diagonal) {
    switch (type.linear()) {
      case TRI3 -> addChild(type, mid(0, 1), mid(1, 2), mid(2, 0));
      case WEDGE6 -> {
        addChild(type, mid(0, 1), mid(1, 2), mid(2, 0), mid(0, 4), mid(1, 5), mid(2, 3));
        addChild(type, mid(0, 4), mid(1, 5), mid(2, 3), mid(3, 4), mid(4, 5), mid(5, 3));
      }
      case TET4 -> {
        int a = diagonal[0];
        int b = diagonal[1];
        int c = diagonal[2];
        int d = diagonal[3];
        int[] ring = {mid(a, c), mid(c, b), mid(b, d), mid(d, a)};
        for (int side = 0; side < 4; side++) {
          addTetrahedron(type, mid(a, b), mid(c, d), ring[side], ring[(side + 1) % 4]);
        }
      }
      case PYRAMID5 -> {
        addChild(type, mid(0, 4), mid(3, 4), mid(2, 4), mid(1, 4), mid(0, 2));
        for (int side = 0; side < 4; side++) {
          int next = (side + 1) % 4;
          addTetrahedron(CellType.TET4, mid(side, next), mid(0, 2), mid(side, 4), mid(next, 4));
        }
      }
      default -> {
        // The corner children fill lines, quadrilaterals and bricks.
      }
    }
  }

  private void addTetrahedron(CellType childType, int a, int b, int c, int d) {
    double[] xi =
        IntStream.of(a, b, c, d)
            .boxed()
            .flatMapToDouble(point -> Arrays.stream(points.get(point).xi))
            .toArray();
    double[] normal = Vectors.cross(Vectors.between(xi, 0, 1), Vectors.between(xi, 0, 2));
    if (Vectors.dot(normal, Vectors.between(xi, 0, 3)) > 0) {
      addChild(childType, a, b, c, d);
    } else {
      addChild(childType, b, a, c, d);
    }
  }

  private void addChild(CellType childType, int... vertices) {
    int[] nodes =
        Arrays.stream(ReferenceCell.of(childType).parents)
            .mapToInt(
                parents ->
                    pointAmid(Arrays.stream(parents).map(local -> vertices[local]).toArray()))
            .toArray();
    children.add(new Child(childType, nodes));
  }

  /** The point halfway between two vertices. Across a face, that is the mean of all its four. */
  private int mid(int a, int b) {
    for (int facet = 0; facet < type.facetCount(); facet++) {
      if (type.facetType(facet).vertexCount() == 4) {
        int[] loop = Arrays.copyOf(reference.facets[facet], 4);
        int corner = Incidence.indexOf(loop, a);
        if (corner >= 0 && loop[corner ^ 2] == b) {
          return pointAmid(loop);
        }
      }
    }
    return pointAmid(new int[] {a, b});
  }

  /** All reference coordinates are multiples of 1/4, so they compare exactly. */
  private int pointAmid(int[] amid) {
    double[] xi = new double[3];
    int facets = -1;
    for (int point : amid) {
      facets &= points.get(point).facets;
      for (int axis = 0; axis < 3; axis++) {
        xi[axis] += points.get(point).xi[axis] / amid.length;
      }
    }
    for (int point = 0; point < points.size(); point++) {
      if (Arrays.equals(points.get(point).xi, xi)) {
        return point;
      }
    }
    points.add(new Point(type, xi, amid, facets));
    return points.size() - 1;
  }

  private boolean liesOnAll(Child child, int[] locals, int facetBits) {
    return Arrays.stream(locals)
        .allMatch(local -> points.get(child.points[local]).liesOnAll(facetBits));
  }

  private int[] findFacetPieces(int facet) {
    IntStream.Builder keys = IntStream.builder();
    for (int index = 0; index < children.size(); index++) {
      Child child = children.get(index);
      for (int local = 0; local < child.type.facetCount(); local++) {
        if (liesOnAll(child, child.type.facetNodes(local), 1 << facet)) {
          keys.add(Mesh.facet(index, local));
        }
      }
    }
    return keys.build().toArray();
  }

  private int[] findEdgePieces(int[] edge) {
    int facetBits = points.get(edge[0]).facets & points.get(edge[1]).facets;
    IntStream.Builder keys = IntStream.builder();
    Set<Set<Integer>> seen = new HashSet<>();
    for (int index = 0; index < children.size(); index++) {
      Child child = children.get(index);
      for (int local = 0; local < child.type.edgeCount(); local++) {
        int[] ends = child.type.edgeNodes(local);
        if (liesOnAll(child, ends, facetBits)
            && seen.add(Set.of(child.points[ends[0]], child.points[ends[1]]))) {
          keys.add(Mesh.edge(index, local));
        }
      }
    }
    return keys.build().toArray();
  }
}
