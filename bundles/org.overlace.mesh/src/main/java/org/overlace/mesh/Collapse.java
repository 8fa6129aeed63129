package org.overlace.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Recognises the triangle, wedge, pyramid or tetrahedron in a cell that repeats some nodes. */
final class Collapse {
  /** The facets that keep a measure, each as the loop of its distinct vertices. */
  private final List<int[]> loops = new ArrayList<>();

  /** The edges that keep a length, each with its midside node, or -1 in a linear cell. */
  private final Map<Set<Integer>, Integer> edges = new HashMap<>();

  private final int[] distinct;
  private boolean consistent = true;

  private Collapse(CellType type, int[] nodes) {
    distinct = Arrays.stream(nodes, 0, type.vertexCount()).distinct().toArray();
    CellType linear = type.linear();
    for (int facet = 0; facet < linear.facetCount(); facet++) {
      int[] loop =
          Arrays.stream(linear.facetNodes(facet)).map(local -> nodes[local]).distinct().toArray();
      if (loop.length >= type.dimension()) {
        loops.add(loop);
      }
    }
    for (int[] edge : ReferenceCell.of(type).edges) {
      int from = nodes[edge[0]];
      int to = nodes[edge[1]];
      int middle = edge.length > 2 ? nodes[edge[2]] : -1;
      if (from == to) {
        consistent &= middle < 0 || middle == from;
      } else {
        Integer other = edges.put(Set.of(from, to), middle);
        consistent &= other == null || other == middle;
      }
    }
  }

  /** The simpler type, if there is one; the nodes then start with those of that type. */
  static Optional<CellType> reduce(CellType type, int[] nodes) {
    var collapse = new Collapse(type, nodes);
    for (CellType simpler : CellType.values()) {
      boolean candidate =
          simpler.dimension() == type.dimension()
              && simpler.degree() == type.degree()
              && simpler.vertexCount() < type.vertexCount()
              && simpler.vertexCount() == collapse.distinct.length;
      if (candidate && collapse.consistent && collapse.fill(simpler, nodes)) {
        return Optional.of(simpler);
      }
    }
    return Optional.empty();
  }

  private boolean fill(CellType type, int[] nodes) {
    int[] vertices = type.dimension() == 2 ? distinct : solidVertices(type);
    if (vertices.length != type.vertexCount() || loops.size() != type.facetCount()) {
      return false;
    }
    Set<Set<Integer>> facets =
        loops.stream().map(loop -> setOf(Arrays.stream(loop))).collect(Collectors.toSet());
    for (int[] facet : ReferenceCell.of(type.linear()).facets) {
      if (!facets.contains(setOf(Arrays.stream(facet).map(local -> vertices[local])))) {
        return false;
      }
    }
    int[] all = Arrays.copyOf(vertices, type.nodeCount());
    for (int[] edge : ReferenceCell.of(type).edges) {
      if (edge.length > 2) {
        all[edge[2]] = edges.getOrDefault(setOf(IntStream.of(all[edge[0]], all[edge[1]])), -1);
      }
    }
    System.arraycopy(all, 0, nodes, 0, all.length);
    return Arrays.stream(all).filter(node -> node >= 0).distinct().count() == all.length;
  }

  /** A base wound inward, then what each of its vertices is joined to. */
  private int[] solidVertices(CellType type) {
    int baseCount = type.facetType(0).vertexCount();
    int[] loop =
        loops.stream().filter(facet -> facet.length == baseCount).findFirst().orElse(new int[0]);
    int[] base =
        IntStream.range(0, loop.length).map(index -> loop[loop.length - 1 - index]).toArray();
    IntStream tops =
        Arrays.stream(base)
            .flatMap(
                from ->
                    Arrays.stream(distinct)
                        .filter(to -> to != from && edges.containsKey(Set.of(from, to))));
    return IntStream.concat(Arrays.stream(base), tops).distinct().toArray();
  }

  private static Set<Integer> setOf(IntStream nodes) {
    return nodes.boxed().collect(Collectors.toSet());
  }
}
