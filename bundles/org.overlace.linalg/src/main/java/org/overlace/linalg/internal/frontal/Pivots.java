package org.overlace.linalg.internal.frontal;

import java.util.Arrays;
import org.overlace.linalg.MatrixKind;
import org.overlace.linalg.SingularMatrixException;
import org.overlace.linalg.internal.dense.Columns;
import org.overlace.linalg.internal.dense.Kernel;

/**
 * Tests and takes single pivots in a front. A candidate's column is brought up to date in a buffer,
 * so one that fails leaves the front as it was.
 */
final class Pivots {
  /** No multiplier in L may exceed the inverse of this. */
  private static final double THRESHOLD = 0.01;

  /** The same for LU, where nothing bounds the entries of U. */
  private static final double UNSYMMETRIC_THRESHOLD = 0.1;

  /** A column of the equilibrated matrix with nothing larger than this is empty. */
  private static final double NEGLIGIBLE = 1e-100;

  private final Front front;
  private final MatrixKind kind;
  private final Kernel kernel;
  private final int[] unknownAt;
  private final double[] first;
  private final double[] second;
  private final double[] factors;

  /** The pivots from this one on have not yet been applied to the candidates. */
  private int pending;

  /** The candidates end before this column. */
  private int end;

  /** The three buffers are at least as long as the front. */
  Pivots(Front front, MatrixKind kind, Kernel kernel, int[] unknownAt, double[][] buffers) {
    this.front = front;
    this.kind = kind;
    this.kernel = kernel;
    this.unknownAt = unknownAt;
    first = buffers[0];
    second = buffers[1];
    factors = buffers[2];
  }

  /**
   * Eliminates a column, perhaps with a partner, if that is stable.
   *
   * @param firstPending the first pivot that has not been applied to the candidates
   * @param candidatesEnd the end of the columns that may serve as partner
   */
  boolean tryColumn(int column, int firstPending, int candidatesEnd) {
    pending = firstPending;
    end = candidatesEnd;
    fetch(front.lower, front.upper, column, first);
    if (kind == MatrixKind.POSITIVE_DEFINITE) {
      if (!(first[column] > NEGLIGIBLE)) {
        throw singular(column);
      }
      takeSymmetric(column);
      return true;
    }
    double largest = largest(first, front.eliminated, front.size);
    if (!(largest > NEGLIGIBLE)) {
      throw singular(column);
    }
    if (kind == MatrixKind.GENERAL) {
      return tryUnsymmetric(column, largest);
    }
    if (Math.abs(first[column]) >= THRESHOLD * largest) {
      takeSymmetric(column);
      return true;
    }
    return tryPair(column);
  }

  SingularMatrixException singular(int column) {
    return new SingularMatrixException(unknownAt[front.columns[column]]);
  }

  private void takeSymmetric(int column) {
    int next = front.eliminated;
    front.swap(next, column);
    swap(first, next, column);
    take(first, first[next]);
  }

  private boolean tryUnsymmetric(int column, double largest) {
    double least = UNSYMMETRIC_THRESHOLD * largest;
    int row = Math.abs(first[column]) >= least ? column : strongest(-1);
    double pivot = first[row];
    if (!(Math.abs(pivot) >= least)) {
      return false;
    }
    int next = front.eliminated;
    fetch(front.upper, front.lower, row, second);
    front.swapRows(next, row);
    front.swapColumns(next, column);
    swap(first, next, row);
    swap(second, next, column);
    store(front.upper, second, pivot);
    take(first, pivot);
    return true;
  }

  private boolean tryPair(int column) {
    int partner = strongest(column);
    if (partner < 0) {
      return false;
    }
    fetch(front.lower, front.lower, partner, second);
    int next = front.eliminated;
    double coupling = first[partner];
    var rotation = Rotation.diagonalising(next, first[column], coupling, second[partner]);
    double shift = coupling * rotation.sine() / rotation.cosine();
    double firstPivot = first[column] + shift;
    double secondPivot = second[partner] - shift;
    rotation.mix(first, second, next, front.size);
    first[column] = 0;
    first[partner] = 0;
    second[column] = 0;
    second[partner] = 0;
    if (!isStable(firstPivot, first) || !isStable(secondPivot, second)) {
      return false;
    }
    moveBoth(next, column);
    moveBoth(next + 1, partner == next ? column : partner);
    for (int j = 0; j < next; j++) {
      rotation.apply(front.lower.arrays[j], front.lower.offsets[j]);
    }
    front.rotations.add(rotation);
    take(first, firstPivot);
    take(second, secondPivot);
    return true;
  }

  private boolean isStable(double pivot, double[] column) {
    double size = Math.abs(pivot);
    return size > NEGLIGIBLE && size >= THRESHOLD * largest(column, front.eliminated, front.size);
  }

  private void moveBoth(int to, int from) {
    front.swap(to, from);
    swap(first, to, from);
    swap(second, to, from);
  }

  /** The candidate row with the largest entry in the first buffer, or -1 if there is but zero. */
  private int strongest(int except) {
    int best = except < 0 ? front.eliminated : -1;
    double largest = 0;
    for (int i = front.eliminated; i < end; i++) {
      if (i != except && Math.abs(first[i]) > largest) {
        largest = Math.abs(first[i]);
        best = i;
      }
    }
    return best;
  }

  /** The current column of the Schur complement or, with the triangles exchanged, its row. */
  private void fetch(Columns own, Columns mirror, int index, double[] target) {
    int next = front.eliminated;
    for (int i = next; i < index; i++) {
      target[i] = mirror.get(index, i);
    }
    System.arraycopy(
        own.arrays[index], own.offsets[index] + index, target, index, front.size - index);
    target[index] = front.lower.get(index, index);
    for (int p = pending; p < next; p++) {
      factors[p] = front.diagonal[p] * mirror.get(index, p);
    }
    int p = pending;
    for (; p + Kernel.GROUP <= next; p += Kernel.GROUP) {
      kernel.subtractColumns(own, p, factors, next, front.size, target);
    }
    if (p < next && next >= Kernel.GROUP) {
      // Zero factors fill the last group up with earlier columns.
      Arrays.fill(factors, next - Kernel.GROUP, p, 0);
      kernel.subtractColumns(own, next - Kernel.GROUP, factors, next, front.size, target);
      return;
    }
    for (; p < next; p++) {
      subtract(own.arrays[p], own.offsets[p], factors[p], next, front.size, target);
    }
  }

  private static void subtract(
      double[] x, int offset, double factor, int from, int to, double[] y) {
    for (int i = from; i < to; i++) {
      y[i] -= factor * x[offset + i];
    }
  }

  private void take(double[] column, double pivot) {
    store(front.lower, column, pivot);
    front.diagonal[front.eliminated++] = pivot;
  }

  private void store(Columns triangle, double[] column, double pivot) {
    int next = front.eliminated;
    int size = front.size;
    double inverse = 1 / pivot;
    for (int i = next; i < size; i++) {
      column[i] *= inverse;
    }
    System.arraycopy(
        column, next, triangle.arrays[next], triangle.offsets[next] + next, size - next);
  }

  private static double largest(double[] column, int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      double size = Math.abs(column[i]);
      if (size > largest) {
        largest = size;
      }
    }
    return largest;
  }

  private static void swap(double[] vector, int p, int q) {
    double kept = vector[p];
    vector[p] = vector[q];
    vector[q] = kept;
  }
}
