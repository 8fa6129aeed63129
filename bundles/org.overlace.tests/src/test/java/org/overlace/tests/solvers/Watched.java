package org.overlace.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.overlace.core.Location;
import org.overlace.core.keys.Settings;
import org.overlace.core.spi.Contributions;
import org.overlace.core.spi.Iteration;
import org.overlace.core.spi.LinearSolver;
import org.overlace.linalg.Factorization;
import org.overlace.linalg.Layout;
import org.overlace.linalg.LinearOperator;
import org.overlace.linalg.MatrixKind;
import org.overlace.linalg.SparseMatrix;
import org.overlace.runtime.Work;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** A built-in solver whose work is counted. The iterations of a patch test are left out. */
final class Watched implements LinearSolver {
  private final LinearSolver solver;
  private boolean hasOffered;
  int iterations;
  int factorisations;

  Watched(String word) {
    solver =
        Model.CONTRIBUTIONS.find(LinearSolver.class, word, "solver", Location.NONE).contribution();
  }

  /** A model that has no study yet, with one that uses this solver. */
  Model on(Model model) {
    var entry = new Contributions.Entry<LinearSolver>("watched", "com.acme", "For a test.", this);
    return model
        .plus("solve static { solver = watched }")
        .with(Model.CONTRIBUTIONS.plus(LinearSolver.class, entry));
  }

  /** Solves a model, and asserts that its report "probe" is that of the direct solver. */
  Run agreesWithDirect(Model model, double tolerance) {
    double expected = model.plus("solve static { solver = direct }").solve().value("probe");
    Run run = on(model).solve();
    assertEquals(expected, run.value("probe"), tolerance * Math.abs(expected));
    return run;
  }

  @Override
  public Optional<Iteration> iterate(Iteration.Equations equations, Settings settings, Work work) {
    return solver.iterate(equations, settings, work).map(this::counting);
  }

  private Iteration counting(Iteration offer) {
    if (hasOffered) {
      return offer;
    }
    hasOffered = true;
    LinearOperator counter =
        (from, to) -> {
          iterations++;
          offer.preconditioner().apply(from, to);
        };
    return new Iteration(offer.solver(), counter, offer.mostIterations(), offer.fallsBack());
  }

  @Override
  public Factorization prepare(
      SparseMatrix matrix, MatrixKind kind, Layout layout, Settings settings, Work work) {
    factorisations++;
    return solver.prepare(matrix, kind, layout, settings, work);
  }

  @Override
  public Optional<String> factorizer() {
    return solver.factorizer();
  }
}
