package org.overlace.linalg.internal.multigrid;

import java.util.Arrays;
import org.overlace.linalg.BlockRows;
import org.overlace.linalg.SingularMatrixException;
import org.overlace.runtime.Work;

/** The diagonal blocks of a level and their inverses, both with zeros at inactive unknowns. */
final class Diagonal {
  final double[] blocks;
  final double[] inverses;
  private final Level level;
  private final int size;
  private final int area;

  Diagonal(Level level, Work work) {
    this.level = level;
    size = level.size();
    area = size * size;
    blocks = new double[level.nodes() * area];
    inverses = new double[blocks.length];
    work.forEach(
        level.nodes(),
        node -> {
          extract(node);
          invert(node);
        });
  }

  /** The mean of a node's active diagonal entries; zero if it has none. */
  double stiffness(int node) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += blocks[node * area + i * (size + 1)];
    }
    return sum / Math.max(1, level.activeCount(node));
  }

  private void extract(int node) {
    BlockRows matrix = level.matrix();
    int block = Arrays.binarySearch(matrix.columns(node), node);
    double[] values = matrix.store(node);
    int from = matrix.start(node) + block * area;
    boolean[] isActive = level.isActive();
    for (int i = 0; i < size && block >= 0; i++) {
      for (int k = 0; k < size; k++) {
        if (isActive[node * size + i] && isActive[node * size + k]) {
          blocks[node * area + i * size + k] = values[from + i * size + k];
        }
      }
    }
  }

  /** Gauss–Jordan elimination in place, which needs no pivoting on a definite block. */
  private void invert(int node) {
    int at = node * area;
    System.arraycopy(blocks, at, inverses, at, area);
    for (int p = 0; p < size; p++) {
      if (!level.isActive()[node * size + p]) {
        continue;
      }
      int pivotRow = at + p * size;
      double pivot = inverses[pivotRow + p];
      if (!(pivot > 0)) {
        throw new SingularMatrixException(level.origins()[node]);
      }
      inverses[pivotRow + p] = 1;
      for (int k = 0; k < size; k++) {
        inverses[pivotRow + k] /= pivot;
      }
      for (int row = at; row < at + area; row += size) {
        if (row != pivotRow) {
          subtractRow(pivotRow, p, row);
        }
      }
    }
  }

  private void subtractRow(int pivotRow, int p, int row) {
    double factor = inverses[row + p];
    inverses[row + p] = 0;
    for (int k = 0; k < size; k++) {
      inverses[row + k] -= factor * inverses[pivotRow + k];
    }
  }
}
