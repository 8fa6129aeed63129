package org.overlace.core.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.SolveException;
import org.overlace.core.Words;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.keys.Configured;
import org.overlace.core.spi.LinearSolver;
import org.overlace.fem.BlockVector;
import org.overlace.linalg.Factorization;
import org.overlace.linalg.Gmres;
import org.overlace.linalg.InsufficientMemoryException;
import org.overlace.linalg.LinearOperator;
import org.overlace.linalg.MatrixKind;
import org.overlace.linalg.SingularMatrixException;
import org.overlace.linalg.SparseMatrix;
import org.overlace.runtime.Work;

/**
 * Solves an assembled system for any number of loads. Consistency terms are symmetric unless that
 * form turns out not to be stable; then they are skew, which always is.
 */
final class SystemSolver {
  private static final int MOST_ITERATIONS = 60;

  /** A residual this small against the products that make it is all that rounding allows. */
  private static final double ROUNDING = 1e-13;

  private static final double EXACT = 1e-15;

  /** Past this relative error the answer is not given at all. */
  private static final double WORTHLESS = 0.5;

  private static final String TOO_SLENDER =
      "The structure may be too slender for solid elements, or its stiffnesses may differ too much.";

  private static final double GIB = 1L << 30;

  private final LinearSystem system;
  private final GhostForces ghosts;
  private final Configured<LinearSolver> solver;
  private final double tolerance;
  private final Condensation remaining;
  private final Work work;
  private final boolean hasConsistency;
  private final List<Double> residuals = new ArrayList<>();
  private boolean isSkew;
  private @Nullable Prepared prepared;

  private record Prepared(SparseMatrix matrix, Factorization inverse) {}

  SystemSolver(
      LinearSystem system, GhostForces ghosts, Configured<LinearSolver> solver, double tolerance) {
    this.system = system;
    this.ghosts = ghosts;
    this.solver = solver;
    this.tolerance = tolerance;
    remaining = new Condensation(system);
    work = system.model().work();
    hasConsistency = system.terms().stream().anyMatch(terms -> !terms.consistency().isEmpty());
  }

  Equilibrium solve(BlockVector load) {
    double[] rightHandSide = system.rightHandSide(load);
    double[] unknowns = remaining.expand(new double[remaining.size()], system.start());
    double[] b = remaining.restrict(residual(unknowns, rightHandSide));
    Arrays.setAll(b, i -> -b[i]);
    var x = new double[b.length];
    residuals.clear();
    var sizes = new double[b.length];
    Gmres.Result result = b.length == 0 ? new Gmres.Result(0, 0, true) : iterate(b, x, sizes);
    boolean isSolved = result.converged() || result.residual() * norm(b) < ROUNDING * norm(sizes);
    if (hasConsistency && !isSkew && (!isSolved || isUnstable())) {
      isSkew = true;
      prepared = null;
      return solve(load);
    }
    if (!isSolved) {
      throw new SolveException(
          Location.NONE,
          ("The equations could not be solved: the residual stays at %s of the load. The structure is"
                  + " nearly free to move, or its stiffnesses differ too much.")
              .formatted(Words.number(result.residual())));
    }
    double error = roundingError(x, b, sizes);
    if (error > WORTHLESS) {
      throw new SolveException(
          Location.NONE, "Rounding leaves no digit of the solution sure. " + TOO_SLENDER);
    }
    remaining.expand(x, unknowns);
    double[] reactions = residual(unknowns, rightHandSide);
    system.elimination().test().fold(reactions);
    if (!residuals.isEmpty()) {
      residuals.set(residuals.size() - 1, result.residual());
    }
    String word = solver.word().equals(LinearSolver.DEFAULT) ? "direct" : solver.word();
    return new Equilibrium(
        unknowns,
        reactions,
        isSkew,
        b.length,
        result.iterations(),
        error,
        word,
        List.copyOf(residuals));
  }

  /**
   * The share of the work that the rounding of the matrix's entries can change. It repeats in cells
   * that are alike and so adds up, which no residual shows.
   */
  private static double roundingError(double[] x, double[] b, double[] sizes) {
    double work = 0;
    double size = 0;
    for (int i = 0; i < x.length; i++) {
      work += Math.abs(x[i] * b[i]);
      size += Math.abs(x[i]) * sizes[i];
    }
    return work == 0 ? 0 : Math.ulp(0.5) * size / work;
  }

  private static double norm(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
  }

  /** A stable saddle point has one negative pivot for each multiplier, and no more. */
  private boolean isUnstable() {
    return prepared != null && prepared.inverse().negativePivots() > remaining.multipliers();
  }

  /** Fills the solution x, and the {@link #fillProductSizes sizes} of its products. */
  private Gmres.Result iterate(double[] b, double[] x, double[] sizes) {
    Prepared ready = prepare();
    if (hasConsistency && !isSkew && isUnstable()) {
      return new Gmres.Result(0, 1, false);
    }
    LinearOperator operator =
        (from, to) -> {
          ready.matrix().apply(from, to, work);
          if (!ghosts.isEmpty()) {
            addGhostForces(from, to);
          }
        };
    LinearOperator preconditioner =
        (from, to) -> {
          System.arraycopy(from, 0, to, 0, from.length);
          ready.inverse().solve(to);
        };
    Gmres.Result first =
        Gmres.solve(operator, preconditioner, b, x, tolerance, 1, residuals::add, work);
    fillProductSizes(x, sizes);
    // A factorisation of the very matrix mostly leaves nothing that more steps could mend.
    if (first.converged()
        || (ghosts.isEmpty() && first.residual() * norm(b) < EXACT * norm(sizes))) {
      return first;
    }
    Gmres.Result rest =
        Gmres.solve(
            operator, preconditioner, b, x, tolerance, MOST_ITERATIONS, residuals::add, work);
    fillProductSizes(x, sizes);
    return new Gmres.Result(
        first.iterations() + rest.iterations(), rest.residual(), rest.converged());
  }

  private void addGhostForces(double[] x, double[] to) {
    double[] unknowns = remaining.expand(x, new double[system.size()]);
    var forces = new double[unknowns.length];
    ghosts.addTo(unknowns, false, forces);
    if (isSkew) {
      // The unsymmetric matrix already holds them, but for their balancing.
      ghosts.matrix().addProduct(-1, unknowns, forces);
    }
    double[] free = remaining.restrict(forces);
    Arrays.setAll(to, i -> to[i] + free[i]);
  }

  /** The product of the matrix and x, with the size of each term in its place. */
  private void fillProductSizes(double[] x, double[] sizes) {
    SparseMatrix matrix = prepare().matrix();
    work.forEach(
        x.length,
        row -> {
          double sum = 0;
          for (int at = matrix.rowStart()[row]; at < matrix.rowStart()[row + 1]; at++) {
            sum += Math.abs(matrix.values()[at] * x[matrix.columnIndex()[at]]);
          }
          sizes[row] = sum;
        });
  }

  private Prepared prepare() {
    if (prepared == null) {
      List<LinearSystem.Scaled> parts = matrices();
      if (isSkew) {
        parts.add(new LinearSystem.Scaled(ghosts.matrix(), 1));
      }
      SparseMatrix matrix = remaining.compress(parts);
      prepared = new Prepared(matrix, factorize(matrix));
    }
    return prepared;
  }

  private Factorization factorize(SparseMatrix matrix) {
    boolean isDefinite = !hasConsistency && remaining.multipliers() == 0;
    MatrixKind symmetric = isDefinite ? MatrixKind.POSITIVE_DEFINITE : MatrixKind.SYMMETRIC;
    try {
      return solver
          .contribution()
          .prepare(
              matrix,
              isSkew || !system.isSymmetric() ? MatrixKind.GENERAL : symmetric,
              remaining.layout(),
              solver.settings(),
              work);
    } catch (SingularMatrixException singular) {
      Discretisation model = system.model();
      int function = remaining.host(singular.unknown());
      throw new SolveException(
          model.part(model.bodyOf(function)).part().location(),
          "The structure has no stiffness at %s. Look there for loose or tangled cells. %s"
              .formatted(model.describe(function), TOO_SLENDER));
    } catch (InsufficientMemoryException tooLarge) {
      throw new SolveException(
          Location.NONE,
          ("Solving for %s unknowns needs about %s GiB of memory, and %s GiB is free. Use coarser"
                  + " meshes, or give Java more with -Xmx.")
              .formatted(
                  matrix.rows(),
                  Words.number(Math.ceil(10 * tooLarge.neededBytes() / GIB) / 10),
                  Words.number(Math.floor(10 * tooLarge.availableBytes() / GIB) / 10)));
    }
  }

  private List<LinearSystem.Scaled> matrices() {
    var matrices = new ArrayList<>(List.of(new LinearSystem.Scaled(system.stiffness(), 1)));
    system.terms().forEach(terms -> matrices.addAll(terms.matrices(isSkew)));
    return matrices;
  }

  private double[] residual(double[] unknowns, double[] rightHandSide) {
    var residual = new double[unknowns.length];
    if (Arrays.stream(unknowns).anyMatch(value -> value != 0)) {
      matrices().forEach(part -> part.matrix().addProduct(part.factor(), unknowns, residual));
    }
    ghosts.addTo(unknowns, true, residual);
    Arrays.setAll(residual, i -> residual[i] - rightHandSide[i]);
    return residual;
  }
}
