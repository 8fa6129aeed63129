package org.overlace.core.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.overlace.linalg.Factorization;
import org.overlace.linalg.Layout;
import org.overlace.linalg.MatrixKind;
import org.overlace.linalg.Multifrontal;
import org.overlace.linalg.SparseMatrix;
import org.overlace.runtime.Work;

/** A small symmetric matrix that may be singular, with a solution and a null space. */
final class Semidefinite {
  private static final double EPSILON = 1e-12;
  private static final int STEPS = 8;

  /** A probe with no more than this left beside the known null vectors shows no new one. */
  private static final double NOTHING_NEW = 1e-4;

  /** A null vector. It is 1 at its pivot, where all others are zero. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Freedom(int pivot, double[] vector) {}

  private final SparseMatrix matrix;
  private final Factorization inverse;
  private final Work work;

  Semidefinite(SparseMatrix matrix, Layout layout, Work work) {
    this.matrix = matrix;
    this.work = work;
    inverse =
        Multifrontal.factorize(
            Perturbation.of(matrix, row -> EPSILON * matrix.get(row, row)),
            MatrixKind.SYMMETRIC,
            layout,
            work);
  }

  /** One solution, for a right-hand side that has any. */
  double[] solve(double[] b) {
    return iterate(b, new double[b.length]);
  }

  /** The iteration leaves what its start has of the null space. */
  private double[] iterate(double[] b, double[] x) {
    for (int step = 0; step < STEPS; step++) {
      Perturbation.step(matrix, inverse, b, x, work);
    }
    return x;
  }

  List<Freedom> nullSpace() {
    var found = new ArrayList<Freedom>();
    var random = new SplittableRandom(1);
    while (true) {
      double[] probe =
          iterate(new double[matrix.rows()], random.doubles(matrix.rows(), -1, 1).toArray());
      found.forEach(known -> eliminate(known, probe));
      int pivot =
          IntStream.range(0, probe.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> Math.abs(probe[i])))
              .orElseThrow();
      if (Math.abs(probe[pivot]) <= NOTHING_NEW) {
        return found;
      }
      var next =
          new Freedom(pivot, Arrays.stream(probe).map(entry -> entry / probe[pivot]).toArray());
      found.forEach(known -> eliminate(next, known.vector()));
      found.add(next);
    }
  }

  private static void eliminate(Freedom freedom, double[] vector) {
    double share = vector[freedom.pivot()];
    Arrays.setAll(vector, i -> vector[i] - share * freedom.vector()[i]);
  }
}
