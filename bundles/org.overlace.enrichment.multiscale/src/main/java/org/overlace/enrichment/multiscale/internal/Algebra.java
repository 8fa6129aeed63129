package org.overlace.enrichment.multiscale.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.overlace.core.specimen.Specimen;

/** Small dense sums on jets. */
final class Algebra {
  private Algebra() {}

  /** The flux of each of some jets, under the medium at a point. */
  static double[] fluxes(Specimen.Point point, double[] jets, int size) {
    var tangent = new DMatrixRMaj(size, size);
    point.medium().tangent(point.position(), tangent.getData());
    return CommonOps_DDRM.multTransB(
            DMatrixRMaj.wrap(jets.length / size, size, jets), tangent, null)
        .getData();
  }

  /**
   * Adds the product of each of some jets with each of some fluxes, row by row and from an index
   * on.
   */
  static void addProducts(
      double factor, double[] jets, double[] fluxes, int size, double[] sums, int from) {
    int columns = fluxes.length / size;
    for (int i = 0; i < jets.length; i++) {
      for (int column = 0; column < columns; column++) {
        sums[from + i / size * columns + column] +=
            factor * jets[i] * fluxes[column * size + i % size];
      }
    }
  }

  static DMatrixRMaj inverse(DMatrixRMaj matrix) {
    var inverse = new DMatrixRMaj(matrix.numCols, matrix.numRows);
    CommonOps_DDRM.pinv(matrix, inverse);
    return inverse;
  }
}
