package org.overlace.linalg;

import org.overlace.linalg.internal.dense.Kernels;
import org.overlace.linalg.internal.frontal.Factorizer;
import org.overlace.linalg.internal.ordering.FrontTree;
import org.overlace.runtime.Work;

/** The sparse direct solver: multifrontal Cholesky, LDLᵀ and LU after nested dissection. */
public final class Multifrontal {
  private Multifrontal() {}

  /**
   * Orders and factorises a square matrix. The factors are the same for any number of threads, and
   * keep no reference to the matrix. Symmetry is taken on trust.
   *
   * @throws SingularMatrixException if the matrix is singular to working precision, or is not
   *     positive definite though said to be
   * @throws InsufficientMemoryException if the factors would not fit in the heap
   */
  public static Factorization factorize(SparseMatrix a, MatrixKind kind, Layout layout, Work work) {
    if (a.rows() != a.columns()) {
      throw new IllegalArgumentException(
          "the matrix must be square, not " + a.rows() + " by " + a.columns());
    }
    if (layout.group().length != a.rows()) {
      throw new IllegalArgumentException(
          "the layout has " + layout.group().length + " unknowns, the matrix " + a.rows());
    }
    FrontTree tree = FrontTree.analyse(a, layout, work);
    double operations = tree.operations() * (kind == MatrixKind.GENERAL ? 2 : 1);
    return Factorizer.factorize(a, kind, tree, Kernels.forOperations(operations), work);
  }
}
