package org.overlace.coupling.mortar.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.overlace.mesh.CellType;

/** The multipliers of one facet, as combinations of its shape functions: a row for each node. */
final class Multipliers {
  /**
   * The share of each midside function that goes to the corners beside it, so that every function
   * has a positive integral. From Popp, Wohlmuth, Gee and Wall's dual quadratic mortar methods.
   */
  private static final double TO_CORNERS = 0.2;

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
    DMatrixRMaj basis = positiveBasis(shape, isRadial);
    DMatrixRMaj products =
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(basis, mass, null), basis, null);
    DMatrixRMaj integrals = CommonOps_DDRM.sumRows(products, null);
    CommonOps_DDRM.invert(products);
    CommonOps_DDRM.multRows(integrals.getData(), products);
    return CommonOps_DDRM.mult(products, basis, null);
  }

  private static DMatrixRMaj positiveBasis(CellType shape, boolean isRadial) {
    DMatrixRMaj basis = standard(shape);
    if (shape == CellType.TRI6
        || shape == CellType.QUAD8
        || (shape == CellType.LINE3 && isRadial)) {
      for (int edge = 0; edge < shape.edgeCount(); edge++) {
        int[] nodes = shape.edgeNodes(edge);
        basis.set(nodes[0], nodes[2], TO_CORNERS);
        basis.set(nodes[1], nodes[2], TO_CORNERS);
        basis.set(nodes[2], nodes[2], 1 - 2 * TO_CORNERS);
      }
    }
    return basis;
  }
}
