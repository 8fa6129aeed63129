package org.overlace.mesh;

import java.util.Arrays;
import java.util.List;

/**
 * Makes a mesh again from the arrays of one that was saved. Unlike {@link MeshBuilder} it mends and
 * renumbers nothing, so that values by node or cell stay with their own.
 */
public final class MeshArrays {
  private MeshArrays() {}

  /**
   * The mesh, which takes the arrays over.
   *
   * @param nodes those of each cell in turn
   * @throws IllegalArgumentException if the arrays do not fit each other
   */
  public static Mesh mesh(
      double[] coordinates,
      List<CellType> types,
      int[] nodes,
      long[] nodeIds,
      long[] cellIds,
      List<Group> groups) {
    long listed = types.stream().mapToLong(CellType::nodeCount).sum();
    boolean fits =
        !types.isEmpty()
            && listed == nodes.length
            && cellIds.length == types.size()
            && coordinates.length == 3L * nodeIds.length
            && Arrays.stream(nodes).allMatch(node -> node >= 0 && node < nodeIds.length);
    if (!fits) {
      throw new IllegalArgumentException("the cells of a mesh do not fit its nodes");
    }
    var cells = new Cells.Builder();
    int from = 0;
    for (CellType type : types) {
      cells.add(type, nodes, from);
      from += type.nodeCount();
    }
    return new Mesh(coordinates, cells.build(), nodeIds, cellIds, groups, List.of());
  }

  /** A group with these members, as its getters give them. */
  public static Group group(String name, int[] cells, int[] facets, int[] edges, int[] nodes) {
    return new Group(name, cells, facets, edges, nodes);
  }
}
