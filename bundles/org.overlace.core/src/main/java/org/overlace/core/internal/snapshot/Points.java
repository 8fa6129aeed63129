package org.overlace.core.internal.snapshot;

import java.util.List;
import java.util.Map;
import org.overlace.mesh.Mesh;

/**
 * The points of a part: its nodes, and then a copy of a node for each further material there.
 *
 * @param copiedNodes the node of each copy
 * @param ofCells for each cell that uses a copy, the points of all its nodes
 * @param materialOfCell an index into the names of the materials
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
public record Points(
    Mesh mesh,
    int[] copiedNodes,
    Map<Integer, int[]> ofCells,
    List<String> materials,
    int[] materialOfCell) {
  public int count() {
    return mesh.nodeCount() + copiedNodes.length;
  }

  public int node(int point) {
    return point < mesh.nodeCount() ? point : copiedNodes[point - mesh.nodeCount()];
  }

  public int point(int cell, int local) {
    int[] points = ofCells.isEmpty() ? null : ofCells.get(cell);
    return points == null ? mesh.node(cell, local) : points[local];
  }
}
