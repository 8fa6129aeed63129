package org.overlace.core.internal.results;

import java.util.BitSet;
import java.util.HashMap;
import java.util.stream.IntStream;
import org.overlace.core.internal.PartModel;
import org.overlace.core.internal.snapshot.Points;
import org.overlace.core.internal.snapshot.Unaveraged;
import org.overlace.core.internal.snapshot.VisiblePart;
import org.overlace.mesh.Mesh;

/**
 * The recovered states of one part, before they are blended with those of other parts.
 *
 * @param cells for each point, a cell of the part's own mesh that it lies in
 * @param inVoids the points that lie in holes
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
record OwnFields(
    VisiblePart visible,
    Points points,
    double[] states,
    Unaveraged unaveraged,
    int[] cells,
    BitSet inVoids) {

  /** Those on the part's own mesh. */
  static OwnFields of(PartModel part, NodalField field, VisiblePart visible) {
    Mesh mesh = part.body().mesh();
    int[] copiedNodes =
        IntStream.range(mesh.nodeCount(), field.pointCount()).map(field::node).toArray();
    var ofCells = new HashMap<Integer, int[]>();
    for (int node : copiedNodes) {
      for (int cell : mesh.topology().cellsOf(node)) {
        ofCells.put(
            cell,
            IntStream.range(0, mesh.type(cell).nodeCount())
                .map(local -> field.point(cell, local))
                .toArray());
      }
    }
    int[] materialOfCell = IntStream.range(0, mesh.cellCount()).map(part::materialIndex).toArray();
    return new OwnFields(
        visible,
        new Points(mesh, copiedNodes, ofCells, part.materialNames(), materialOfCell),
        field.states(),
        field.unaveraged(),
        IntStream.range(0, field.pointCount()).map(field::cell).toArray(),
        new BitSet());
  }
}
