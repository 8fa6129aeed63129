package org.overlace.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.linalg.ConjugateGradients.Ending;
import org.overlace.linalg.Systems.Sample;
import org.overlace.linalg.internal.ordering.FrontTree;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

class MultigridTest {
  private static final Work WORK = Work.onAllCores();

  /** A scalar system whose rows past those with points are multipliers, at the first node. */
  private static NodalSystem nodal(SparseMatrix matrix, double[] points) {
    int[] starts = matrix.rowStart();
    var columns = new int[matrix.rows()][];
    var values = new double[matrix.rows()][];
    Arrays.setAll(
        columns, row -> Arrays.copyOfRange(matrix.columnIndex(), starts[row], starts[row + 1]));
    Arrays.setAll(values, row -> Arrays.copyOfRange(matrix.values(), starts[row], starts[row + 1]));
    int nodes = points.length / 3;
    var isActive = new boolean[matrix.rows()];
    Arrays.fill(isActive, true);
    var constant = new double[nodes];
    Arrays.fill(constant, 1);
    return new NodalSystem(
        new BlockRows(1, columns, values),
        isActive,
        true,
        points,
        new int[nodes],
        new int[matrix.rows() - nodes],
        constant,
        new int[nodes][0]);
  }

  private static NodalSystem nodal(Sample grid) {
    return nodal(grid.matrix(), grid.layout().points());
  }

  private static double[] applied(LinearOperator operator, double[] x) {
    var y = new double[x.length];
    operator.apply(x, y);
    return y;
  }

  private static double dot(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
  }

  /** Asserts that conjugate gradients find a known solution, and gives their iterations. */
  private static int recover(SparseMatrix matrix, NodalSystem system) {
    double[] exact = Systems.vector(matrix.rows(), 1);
    double[] b = Systems.times(matrix, exact);
    LinearOperator cycle = Multigrid.preconditioner(system, WORK);
    double[] x = applied(cycle, b);
    var residuals = new ArrayList<Double>();
    assertEquals(
        Ending.CONVERGED,
        ConjugateGradients.solve(matrix, cycle, b, x, 1e-12, residuals::add, WORK));
    assertArrayEquals(exact, x, 1e-8);
    return residuals.size();
  }

  @ParameterizedTest
  @CsvSource({"8, 8, 8", "30, 30, 30", "150, 150, 1", "2000, 2, 2"})
  void iterationsDoNotGrowWithTheGrid(int nx, int ny, int nz) {
    Sample grid = Systems.grid(nx, ny, nz, 1e-4);
    int iterations = recover(grid.matrix(), nodal(grid));
    assertTrue(iterations <= 20, iterations + " iterations");
  }

  @Test
  void aCycleIsSymmetricAndTheSameOnAnyThreads() {
    NodalSystem system = nodal(Systems.grid(30, 28, 26, 1e-3));
    LinearOperator alone = Multigrid.preconditioner(system, new Work(1, Progress.NONE));
    LinearOperator shared = Multigrid.preconditioner(system, new Work(3, Progress.NONE));
    double[] x = Systems.vector(system.nodes(), 1);
    double[] y = Systems.vector(system.nodes(), 2);
    assertArrayEquals(applied(alone, x), applied(shared, x));
    assertEquals(
        dot(y, applied(alone, x)), dot(x, applied(alone, y)), 1e-7 * dot(x, applied(alone, x)));
  }

  @Test
  void aMultiplierAloneMayHoldAFloatingGrid() {
    Sample grid = Systems.grid(12, 12, 12, 0);
    SparseMatrix floating = grid.matrix();
    int size = floating.rows();
    var entries = new Triplets(size + 1).addPair(size, 0, 0.3).addPair(size, 1, 0.7);
    for (int row = 0; row < size; row++) {
      for (int at = floating.rowStart()[row]; at < floating.rowStart()[row + 1]; at++) {
        entries.add(row, floating.columnIndex()[at], floating.values()[at]);
      }
    }
    SparseMatrix held = entries.matrix();
    int iterations = recover(held, nodal(held, grid.layout().points()));
    assertTrue(iterations <= 25, iterations + " iterations");
  }

  @Test
  void aNegativeEigenvalueIsFound() {
    NodalSystem definite = nodal(Systems.grid(12, 12, 12, 1e-3));
    SparseMatrix indefinite = Systems.grid(12, 12, 12, -1e-3).matrix();
    double[] b = Systems.vector(indefinite.rows(), 1);
    LinearOperator cycle = Multigrid.preconditioner(definite, WORK);
    assertEquals(
        Ending.INDEFINITE,
        ConjugateGradients.solve(
            indefinite, cycle, b, new double[b.length], 1e-10, r -> true, WORK));
  }

  @Test
  void anIterationCanBeCancelled() {
    var isCancelled = new AtomicBoolean();
    var work =
        new Work(
            2,
            new Progress() {
              @Override
              public boolean isCancelled() {
                return isCancelled.get();
              }
            });
    Sample grid = Systems.grid(12, 12, 12, 1e-3);
    LinearOperator cycle = Multigrid.preconditioner(nodal(grid), work);
    double[] b = Systems.vector(grid.matrix().rows(), 1);
    assertThrows(
        CancellationException.class,
        () ->
            ConjugateGradients.solve(
                grid.matrix(),
                cycle,
                b,
                new double[b.length],
                1e-10,
                r -> !isCancelled.getAndSet(true),
                work));
  }

  @ParameterizedTest
  @CsvSource({"26, 26, 26", "120, 120, 2", "400, 7, 7"})
  void theCostOfAFactorisationIsForeseen(int nx, int ny, int nz) {
    Sample grid = Systems.grid(nx, ny, nz, 1);
    double operations = FrontTree.analyse(grid.matrix(), grid.layout(), WORK).operations();
    double ratio = FactorizationCost.of(nodal(grid), WORK).operations() / operations;
    assertTrue(ratio > 1 / 3.0 && ratio < 3, "the estimate is " + ratio + " of the truth");
  }
}
