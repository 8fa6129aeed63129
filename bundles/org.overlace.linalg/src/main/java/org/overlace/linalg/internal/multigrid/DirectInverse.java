package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.Factorization;
import org.overlace.linalg.Layout;
import org.overlace.linalg.LinearOperator;
import org.overlace.linalg.MatrixKind;
import org.overlace.linalg.Multifrontal;
import org.overlace.linalg.SingularMatrixException;
import org.overlace.linalg.SparseMatrix;
import org.overlace.runtime.Work;

/** The inverse of a level's matrix on its active unknowns, by a factorisation. */
final class DirectInverse implements LinearOperator {
  private final int[] active;
  private final Factorization factors;
  private final double[] compact;
  private final Work work;

  /**
   * Factorises a definite matrix.
   *
   * @param shift the share by which its diagonal is raised
   */
  DirectInverse(Level level, boolean isSymmetric, double shift, Work work) {
    this.work = work;
    active =
        IntStream.range(0, level.nodes() * level.size()).filter(i -> level.isActive()[i]).toArray();
    compact = new double[active.length];
    var layout =
        new Layout(Arrays.stream(active).map(i -> i / level.size()).toArray(), level.points());
    MatrixKind kind = isSymmetric ? MatrixKind.POSITIVE_DEFINITE : MatrixKind.GENERAL;
    try {
      factors = Multifrontal.factorize(compress(level.matrix(), shift, work), kind, layout, work);
    } catch (SingularMatrixException singular) {
      throw new SingularMatrixException(level.origins()[layout.group()[singular.unknown()]]);
    }
  }

  @Override
  public void apply(double[] b, double[] x) {
    for (int i = 0; i < active.length; i++) {
      compact[i] = b[active[i]];
    }
    factors.solve(compact, work);
    Arrays.fill(x, 0);
    for (int i = 0; i < active.length; i++) {
      x[active[i]] = compact[i];
    }
  }

  private SparseMatrix compress(BlockRows matrix, double shift, Work work) {
    int size = matrix.blockSize();
    var numbers = new int[matrix.rows() * size];
    Arrays.fill(numbers, -1);
    for (int number = 0; number < active.length; number++) {
      numbers[active[number]] = number;
    }
    var starts = new int[active.length + 1];
    for (int row = 0; row < active.length; row++) {
      int length = activeCount(matrix.columns(active[row] / size), size, numbers);
      starts[row + 1] = Math.addExact(starts[row], length);
    }
    var columns = new int[starts[active.length]];
    var values = new double[columns.length];
    work.forEach(
        active.length,
        row -> {
          int[] nodes = matrix.columns(active[row] / size);
          double[] blocks = matrix.store(active[row] / size);
          int start = matrix.start(active[row] / size);
          int next = starts[row];
          for (int block = 0; block < nodes.length; block++) {
            int from = start + (block * size + active[row] % size) * size;
            for (int k = 0; k < size; k++) {
              int column = numbers[nodes[block] * size + k];
              if (column >= 0) {
                columns[next] = column;
                values[next++] = blocks[from + k] * (column == row ? 1 + shift : 1);
              }
            }
          }
        });
    return new SparseMatrix(active.length, active.length, starts, columns, values);
  }

  private static int activeCount(int[] nodes, int size, int[] numbers) {
    int count = 0;
    for (int node : nodes) {
      for (int k = 0; k < size; k++) {
        count += numbers[node * size + k] >= 0 ? 1 : 0;
      }
    }
    return count;
  }
}
