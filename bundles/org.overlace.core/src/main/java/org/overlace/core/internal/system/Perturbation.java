package org.overlace.core.internal.system;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.overlace.linalg.Factorization;
import org.overlace.linalg.Layout;
import org.overlace.linalg.LinearOperator;
import org.overlace.linalg.MatrixKind;
import org.overlace.linalg.Multifrontal;
import org.overlace.linalg.SparseMatrix;
import org.overlace.runtime.Work;

/**
 * Makes a matrix of dependent functions regular, so that its factors can precondition an iteration
 * on the true one. See Duarte, Babuška and Oden, "Generalized finite element methods for
 * three-dimensional structural mechanics problems".
 */
final class Perturbation {
  /** The share by which a diagonal entry grows. */
  private static final double EPSILON = 1e-10;

  /** The iteration has ended when its next step would change the energy by this share. */
  private static final double SETTLED = 1e-16;

  private static final int MOST_STEPS = 10;

  private Perturbation() {}

  /** A copy in which the diagonals of some rows have grown. */
  static SparseMatrix of(SparseMatrix matrix, IntPredicate isDoubtful) {
    double[] values = matrix.values().clone();
    for (int row = 0; row < matrix.rows(); row++) {
      for (int at = matrix.rowStart()[row]; at < matrix.rowStart()[row + 1]; at++) {
        if (matrix.columnIndex()[at] == row && isDoubtful.test(row)) {
          values[at] *= 1 + EPSILON;
        }
      }
    }
    return new SparseMatrix(
        matrix.rows(), matrix.columns(), matrix.rowStart(), matrix.columnIndex(), values);
  }

  /**
   * Takes one step of the paper's iteration, and gives the energy of that step as a share of the
   * solution's.
   */
  static double step(
      LinearOperator operator, Factorization inverse, double[] b, double[] x, Work work) {
    var residual = new double[b.length];
    operator.apply(x, residual);
    Arrays.setAll(residual, i -> b[i] - residual[i]);
    double[] change = residual.clone();
    inverse.solve(change, work);
    double changed = 0;
    double whole = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] += change[i];
      changed += Math.abs(change[i] * residual[i]);
      whole += Math.abs(x[i] * b[i]);
    }
    return changed == 0 ? 0 : changed / whole;
  }

  /** A solution of a small semidefinite system that has one. */
  static double[] solve(SparseMatrix matrix, Layout layout, double[] b, Work work) {
    Factorization inverse =
        Multifrontal.factorize(of(matrix, row -> true), MatrixKind.SYMMETRIC, layout, work);
    var x = new double[b.length];
    double share = 1;
    for (int step = 0; step < MOST_STEPS && share > SETTLED; step++) {
      share = step(matrix, inverse, b, x, work);
    }
    return x;
  }
}
