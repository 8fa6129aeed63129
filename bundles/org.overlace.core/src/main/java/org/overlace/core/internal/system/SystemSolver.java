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

  /** Past this relative error the answer is not given at all. */
  private static final double WORTHLESS = 1e-2;

  private static final double GIB = 1L << 30;

  private final LinearSystem system;
  private final GhostForces ghosts;
  private final Configured<LinearSolver> solver;
  private final double tolerance;
  private final Reduction reduction;
  private final Work work;
  private final boolean hasConsistency;
  private boolean isSkew;
  private @Nullable Prepared prepared;

  private record Prepared(SparseMatrix matrix, Factorization inverse) {}

  SystemSolver(
      LinearSystem system, GhostForces ghosts, Configured<LinearSolver> solver, double tolerance) {
    this.system = system;
    this.ghosts = ghosts;
    this.solver = solver;
    this.tolerance = tolerance;
    reduction = new Reduction(system);
    work = system.model().work();
    hasConsistency = system.terms().stream().anyMatch(terms -> !terms.consistency().isEmpty());
  }

  Equilibrium solve(BlockVector load) {
    double[] rightHandSide = system.rightHandSide(load);
    double[] unknowns = system.start();
    double[] b = reduction.restrict(residual(unknowns, rightHandSide));
    Arrays.setAll(b, i -> -b[i]);
    var x = new double[b.length];
    Gmres.Result result = b.length == 0 ? new Gmres.Result(0, 0, true) : iterate(b, x);
    boolean isSolved = result.converged() || isAtRounding(result, b, x);
    if (hasConsistency && !isSkew && (!isSolved || isUnstable())) {
      isSkew = true;
      prepared = null;
      return solve(load);
    }
    reduction.expand(x, unknowns);
    double[] reactions = residual(unknowns, rightHandSide);
    double error = result.converged() ? 0 : estimateError(reactions, x);
    if (!isSolved || !(error < WORTHLESS)) {
      throw new SolveException(
          Location.NONE,
          ("The equations could not be solved: the residual stays at %s of the load. The structure is"
                  + " nearly free to move, or its stiffnesses differ too much.")
              .formatted(Words.number(result.residual())));
    }
    return new Equilibrium(unknowns, reactions, isSkew, b.length, result.iterations(), error);
  }

  /** In a slender structure the residual is large against the load, and says little by itself. */
  private double estimateError(double[] residual, double[] x) {
    double[] correction = reduction.restrict(residual);
    prepare().inverse().solve(correction);
    int count = x.length - reduction.multipliers();
    return Math.sqrt(squared(correction, count) / squared(x, count));
  }

  private static double squared(double[] values, int count) {
    return Arrays.stream(values, 0, count).map(value -> value * value).sum();
  }

  /** A stable saddle point has one negative pivot for each multiplier, and no more. */
  private boolean isUnstable() {
    return prepared != null && prepared.inverse().negativePivots() > reduction.multipliers();
  }

  private Gmres.Result iterate(double[] b, double[] x) {
    Prepared ready = prepare();
    if (hasConsistency && !isSkew && isUnstable()) {
      return new Gmres.Result(0, 1, false);
    }
    LinearOperator operator =
        (from, to) -> {
          if (isSkew || !ghosts.isEmpty()) {
            double[] forces = forces(reduction.expand(from, new double[system.size()]), false);
            System.arraycopy(reduction.restrict(forces), 0, to, 0, to.length);
          } else {
            ready.matrix().apply(from, to, work);
          }
        };
    LinearOperator preconditioner =
        (from, to) -> {
          System.arraycopy(from, 0, to, 0, from.length);
          ready.inverse().solve(to);
        };
    return Gmres.solve(operator, preconditioner, b, x, tolerance, MOST_ITERATIONS, work);
  }

  private boolean isAtRounding(Gmres.Result result, double[] b, double[] x) {
    SparseMatrix matrix = prepare().matrix();
    double products = 0;
    for (int row = 0; row < b.length; row++) {
      double sum = 0;
      for (int at = matrix.rowStart()[row]; at < matrix.rowStart()[row + 1]; at++) {
        sum += Math.abs(matrix.values()[at] * x[matrix.columnIndex()[at]]);
      }
      products += sum * sum;
    }
    return result.residual() < ROUNDING * Math.sqrt(products / squared(b, b.length));
  }

  private Prepared prepare() {
    if (prepared == null) {
      List<LinearSystem.Scaled> parts = matrices();
      if (isSkew) {
        parts.add(new LinearSystem.Scaled(ghosts.matrix(), 1));
      }
      SparseMatrix matrix = reduction.compress(parts);
      prepared = new Prepared(matrix, factorize(matrix));
    }
    return prepared;
  }

  private Factorization factorize(SparseMatrix matrix) {
    boolean isDefinite = !hasConsistency && reduction.multipliers() == 0;
    MatrixKind symmetric = isDefinite ? MatrixKind.POSITIVE_DEFINITE : MatrixKind.SYMMETRIC;
    try {
      return solver
          .contribution()
          .prepare(
              matrix,
              isSkew ? MatrixKind.GENERAL : symmetric,
              reduction.layout(),
              solver.settings(),
              work);
    } catch (SingularMatrixException singular) {
      Discretisation model = system.model();
      int function = reduction.host(singular.unknown());
      throw new SolveException(
          model.part(model.bodyOf(function)).part().location(),
          "The structure has no stiffness at %s. Look there for loose or tangled cells."
              .formatted(model.describe(function)));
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

  private double[] forces(double[] unknowns, boolean withPrestress) {
    var forces = new double[unknowns.length];
    matrices().forEach(part -> part.matrix().addProduct(part.factor(), unknowns, forces));
    ghosts.addTo(unknowns, withPrestress, forces);
    return forces;
  }

  private double[] residual(double[] unknowns, double[] rightHandSide) {
    double[] residual = forces(unknowns, true);
    Arrays.setAll(residual, i -> residual[i] - rightHandSide[i]);
    return residual;
  }
}
