package org.overlace.coupling.mortar.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.overlace.fem.FacetBases;
import org.overlace.mesh.CellType;

/** The multipliers of one facet, as combinations of its shape functions: a row for each node. */
final class Multipliers {
  private Multipliers() {}

  static DMatrixRMaj standard(CellType shape) {
    return CommonOps_DDRM.identity(shape.nodeCount());
  }

  /**
   * Multipliers that are biorthogonal to the shape functions, and still sum to one.
   *
   * @param mass the integrals of the products of the facet's shape functions
   */
  static DMatrixRMaj dual(CellType shape, boolean isRadial, DMatrixRMaj mass) {
    DMatrixRMaj basis = FacetBases.positive(shape, isRadial);
    DMatrixRMaj products =
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(basis, mass, null), basis, null);
    DMatrixRMaj integrals = CommonOps_DDRM.sumRows(products, null);
    CommonOps_DDRM.invert(products);
    CommonOps_DDRM.multRows(integrals.getData(), products);
    return CommonOps_DDRM.mult(products, basis, null);
  }
}
