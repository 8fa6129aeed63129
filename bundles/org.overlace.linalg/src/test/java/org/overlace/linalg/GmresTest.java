package org.overlace.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.overlace.linalg.Systems.Sample;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

class GmresTest {
  private static final Work WORK = new Work(2, Progress.NONE);
  private static final LinearOperator IDENTITY = (x, y) -> System.arraycopy(x, 0, y, 0, x.length);

  @Test
  void needsOneIterationForEachDistinctEigenvalue() {
    LinearOperator diagonal = (x, y) -> Arrays.setAll(y, i -> (1 + i % 4) * x[i]);
    double[] b = Systems.vector(100, 1);
    double[] x = new double[100];
    assertEquals(4, Gmres.solve(diagonal, IDENTITY, b, x, 1e-12, 100, WORK).iterations());
    assertEquals(b[7] / 4, x[7], 1e-12);
  }

  @Test
  void restartsWithAVaryingPreconditionerAndReportsTheTrueResidual() {
    SparseMatrix matrix = Systems.grid(60, 60, 1, 0.005).matrix();
    var random = new Random(2);
    LinearOperator varying =
        (x, y) -> Arrays.setAll(y, i -> x[i] * (1 + 0.01 * random.nextDouble()));
    double[] b = Systems.vector(3600, 3);
    double[] x = new double[3600];
    var result = Gmres.solve((u, v) -> matrix.apply(u, v, WORK), varying, b, x, 1e-10, 1000, WORK);
    assertTrue(result.converged() && result.iterations() > 50);
    double[] product = Systems.times(matrix, x);
    double squares =
        IntStream.range(0, 3600).mapToDouble(i -> Math.pow(b[i] - product[i], 2)).sum();
    assertEquals(
        Math.sqrt(squares / Arrays.stream(b).map(v -> v * v).sum()), result.residual(), 1e-18);
  }

  @Test
  void refinesWithNearbyFactorsAndStopsAtRoundingLevel() {
    Sample nearby = Systems.grid(20, 20, 1, 0.010001);
    Factorization factors =
        Multifrontal.factorize(nearby.matrix(), nearby.kind(), nearby.layout(), WORK);
    LinearOperator inverse =
        (x, y) -> {
          IDENTITY.apply(x, y);
          factors.solve(y);
        };
    SparseMatrix matrix = Systems.grid(20, 20, 1, 0.01).matrix();
    var result =
        Gmres.solve(matrix, inverse, Systems.vector(400, 4), new double[400], 0, 1000, WORK);
    assertFalse(result.converged());
    assertTrue(result.residual() < 1e-14);
    assertTrue(result.iterations() <= 16);
  }

  @Test
  void keepsToTheIterationLimit() {
    SparseMatrix matrix = Systems.grid(20, 20, 1, 0.01).matrix();
    var result =
        Gmres.solve(matrix, IDENTITY, Systems.vector(400, 5), new double[400], 1e-12, 3, WORK);
    assertEquals(3, result.iterations());
    assertFalse(result.converged());
  }

  @Test
  void aBrokenPreconditionerLeavesTheStart() {
    double[] x = {1, 0};
    var result =
        Gmres.solve(
            IDENTITY, (u, v) -> Arrays.fill(v, Double.NaN), new double[] {1, 1}, x, 1e-9, 9, WORK);
    assertFalse(result.converged());
    assertArrayEquals(new double[] {1, 0}, x);
  }

  @Test
  void noLoadGivesZero() {
    double[] x = {1, 2};
    assertTrue(Gmres.solve(IDENTITY, IDENTITY, new double[2], x, 1e-9, 9, WORK).converged());
    assertArrayEquals(new double[2], x);
  }
}
