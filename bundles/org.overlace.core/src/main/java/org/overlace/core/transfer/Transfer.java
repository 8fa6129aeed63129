package org.overlace.core.transfer;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.overlace.fem.Body;
import org.overlace.fem.Seam;
import org.overlace.geometry.CellPoint;
import org.overlace.linalg.SparseMatrix;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/**
 * An operator Π that gives the tied nodes of a seam's secondary side values from the nodes of its
 * primary side. See Coniglio, Gogu and Morlier, "Weighted Average Continuity Approach and Moment
 * Correction: New strategies for non-consistent mesh projection in structural mechanics".
 *
 * @param rows the tied secondary nodes, sorted
 * @param columns the primary nodes, sorted
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
public record Transfer(int[] rows, int[] columns, SparseMatrix matrix) {
  private static final double ROUNDING = 1e-15;

  /** Interpolates by the primary's shape functions, at its point nearest to each secondary node. */
  public static Transfer byShapes(Seam seam, Work work) {
    int[] rows = seam.tiedNodes().stream().toArray();
    int[] columns = seam.primary().nodes();
    Body primary = seam.primary().body();
    var nodes = new int[rows.length][];
    var values = new double[rows.length][];
    work.forEach(
        rows.length,
        () -> new CellPoint(primary.mesh()),
        (point, row) -> {
          double[] position = seam.secondary().body().geometry().points(rows[row]);
          int facet = seam.moveToNearest(position, point);
          int[] locals = point.type().facetNodes(Mesh.localFacet(facet));
          IntArrays.quickSort(
              locals,
              Comparator.<Integer>comparingInt(i -> primary.mesh().node(point.cell(), i))::compare);
          nodes[row] =
              Arrays.stream(locals)
                  .map(i -> Arrays.binarySearch(columns, primary.mesh().node(point.cell(), i)))
                  .toArray();
          values[row] = Arrays.stream(locals).mapToDouble(i -> point.shapes()[i]).toArray();
        });
    return of(rows, columns, nodes, values);
  }

  /** An operator from a full matrix. */
  public static Transfer of(int[] rows, int[] columns, DMatrixRMaj full) {
    var places = new int[rows.length][];
    var values = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      int row = i;
      places[row] =
          IntStream.range(0, columns.length)
              .filter(j -> Math.abs(full.get(row, j)) > ROUNDING)
              .toArray();
      values[row] = Arrays.stream(places[row]).mapToDouble(j -> full.get(row, j)).toArray();
    }
    return of(rows, columns, places, values);
  }

  private static Transfer of(int[] rows, int[] columns, int[][] places, double[][] values) {
    var starts = new int[rows.length + 1];
    Arrays.setAll(starts, row -> row == 0 ? 0 : starts[row - 1] + places[row - 1].length);
    var matrix =
        new SparseMatrix(
            rows.length,
            columns.length,
            starts,
            Arrays.stream(places).flatMapToInt(Arrays::stream).toArray(),
            Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray());
    return new Transfer(rows, columns, matrix);
  }

  public DMatrixRMaj full() {
    return full(rows, columns);
  }

  /** The full matrix on other sorted nodes, with zero where it has no entry. */
  public DMatrixRMaj full(int[] otherRows, int[] otherColumns) {
    var full = new DMatrixRMaj(otherRows.length, otherColumns.length);
    for (int row = 0; row < rows.length; row++) {
      int i = Arrays.binarySearch(otherRows, rows[row]);
      for (int at = matrix.rowStart()[row]; i >= 0 && at < matrix.rowStart()[row + 1]; at++) {
        int j = Arrays.binarySearch(otherColumns, columns[matrix.columnIndex()[at]]);
        if (j >= 0) {
          full.set(i, j, matrix.values()[at]);
        }
      }
    }
    return full;
  }
}
