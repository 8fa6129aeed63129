package org.overlace.geometry;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.overlace.mesh.CellType;

/**
 * The shape of a polyhedron without its coordinates. What a plane does to it depends only on which
 * vertices are lost, and small polyhedra have few shapes: 23 up to eight faces, mirror images
 * aside. So each such shape exists once, and remembers its cuts.
 */
final class Skeleton {
  /** Shapes with more vertices are too many, and too rare, to remember. */
  private static final int MOST_REMEMBERED = 14;

  private static final Map<HalfEdges, Skeleton> SHARED = new ConcurrentHashMap<>();

  static final Skeleton TETRAHEDRON = new Skeleton(HalfEdges.of(CellType.TET4), true);
  static final Skeleton WEDGE = new Skeleton(HalfEdges.of(CellType.WEDGE6), true);
  static final Skeleton BRICK = new Skeleton(HalfEdges.of(CellType.HEX8), true);

  /**
   * What a cut leaves.
   *
   * @param ends for each vertex, the kept and the lost end of the edge that it lies on; or its old
   *     number twice
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Cut(Skeleton rest, int[] ends) {}

  final int vertexCount;

  /** Four vertices for each of the tetrahedra that fill it. */
  final int[] tetrahedra;

  private final HalfEdges graph;

  /** By the bits of the lost vertices. Threads that race write equal, immutable values. */
  private final @Nullable Cut[] cuts;

  private Skeleton(HalfEdges graph, boolean remembers) {
    this.graph = graph;
    vertexCount = graph.vertexCount();
    tetrahedra = graph.tetrahedra();
    cuts = new Cut[remembers ? 1 << vertexCount : 0];
  }

  /**
   * Cuts off the vertices that are higher than a tolerance.
   *
   * @param lost a bit for each of them, which is read only if the shape is small
   */
  Cut cut(int lost, double[] heights, double tolerance) {
    Cut known = cuts.length > 0 ? cuts[lost] : null;
    return known != null ? known : workOut(lost, heights, tolerance);
  }

  private Cut workOut(int lost, double[] heights, double tolerance) {
    HalfEdges.Derived rest = graph.cut(heights, tolerance);
    if (cuts.length == 0) {
      return new Cut(new Skeleton(rest.graph(), false), rest.origins());
    }
    HalfEdges.Derived standard =
        rest.graph().vertexCount() <= MOST_REMEMBERED ? rest.graph().standardised() : null;
    Cut cut;
    if (standard == null) {
      cut = new Cut(new Skeleton(rest.graph(), false), rest.origins());
    } else {
      var ends = new int[rest.origins().length];
      Arrays.setAll(ends, i -> rest.origins()[2 * standard.origins()[i / 2] + i % 2]);
      cut = new Cut(SHARED.computeIfAbsent(standard.graph(), key -> new Skeleton(key, true)), ends);
    }
    cuts[lost] = cut;
    return cut;
  }
}
