package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.NodalSystem;
import org.overlace.linalg.internal.blocks.RowList;

/**
 * The blocks of a saddle point [K Cᵀ; C −J]. All but K keep the numbering of the whole system.
 *
 * @param stiffness K
 * @param rows C
 * @param columns Cᵀ, or what stands in its place if the system is not symmetric
 * @param compliance −J
 * @param touched the nodes of the structure that multipliers act on
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
record Constraints(
    BlockRows stiffness, BlockRows rows, BlockRows columns, BlockRows compliance, int[] touched) {

  static Constraints of(NodalSystem system) {
    BlockRows matrix = system.matrix();
    int nodes = system.nodes();
    int all = matrix.rows();
    BlockRows columns = part(matrix, all, new Span(0, nodes), new Span(nodes, all));
    return new Constraints(
        part(matrix, nodes, new Span(0, nodes), new Span(0, nodes)),
        part(matrix, all, new Span(nodes, all), new Span(0, nodes)),
        columns,
        part(matrix, all, new Span(nodes, all), new Span(nodes, all)),
        IntStream.range(0, nodes).filter(node -> columns.columns(node).length > 0).toArray());
  }

  private record Span(int from, int to) {}

  /** A matrix of some size, which shares the blocks in some rows and columns. */
  private static BlockRows part(BlockRows matrix, int size, Span rows, Span columns) {
    int area = matrix.blockSize() * matrix.blockSize();
    var part = new RowList(size, matrix.blockSize());
    for (int row = rows.from(); row < rows.to(); row++) {
      int[] own = matrix.columns(row);
      int first = firstFrom(own, columns.from());
      int end = firstFrom(own, columns.to());
      if (end - first == own.length) {
        part.share(row, matrix);
      } else if (end > first) {
        int start = matrix.start(row) + first * area;
        part.set(row, Arrays.copyOfRange(own, first, end), matrix.store(row), start);
      }
    }

    return part.matrix();
  }

  private static int firstFrom(int[] sorted, int bound) {
    int index = Arrays.binarySearch(sorted, bound);
    return index >= 0 ? index : -index - 1;
  }
}
