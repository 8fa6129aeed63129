package org.overlace.linalg.internal.multigrid;

import org.overlace.linalg.BlockRows;
import org.overlace.linalg.internal.blocks.BlockSum;
import org.overlace.linalg.internal.blocks.RowList;
import org.overlace.runtime.Work;

/**
 * The coarse matrix R A P, a row at a time, so that neither R A nor A P is ever stored. It is
 * summed in double precision, because the energy of a smooth field is what is left when large terms
 * cancel.
 */
final class Galerkin {
  private final Transfer restriction;
  private final BlockRows fine;
  private final Transfer prolongation;
  private final Transfer.Row left = new Transfer.Row();
  private final Transfer.Row right = new Transfer.Row();
  private final BlockSum half;
  private final BlockSum whole;

  private Galerkin(Transfer restriction, BlockRows fine, Transfer prolongation) {
    this.restriction = restriction;
    this.fine = fine;
    this.prolongation = prolongation;
    half = new BlockSum(fine.rows(), restriction.height, fine.blockSize());
    whole = new BlockSum(restriction.rows, restriction.height, restriction.height);
  }

  static BlockRows product(Transfer restriction, BlockRows fine, Transfer prolongation, Work work) {
    var coarse = new RowList(restriction.rows, restriction.height);
    coarse.fill(restriction.rows, () -> new Galerkin(restriction, fine, prolongation)::row, work);
    return coarse.matrix();
  }

  private BlockSum row(int row) {
    int inner = fine.blockSize();
    int area = restriction.height * inner;
    half.clear();
    whole.clear();
    restriction.copy(row, left);
    for (int block = 0; block < left.length; block++) {
      half.addProducts(left.values, block * area, fine, left.columns[block]);
    }
    for (int block = 0; block < half.count(); block++) {
      prolongation.copy(half.columns()[block], right);
      whole.addProducts(
          half.values(), block * area, inner, right.columns, right.length, right.values);
    }
    return whole;
  }
}
