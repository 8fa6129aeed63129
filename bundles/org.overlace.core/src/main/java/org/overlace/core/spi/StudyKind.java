package org.overlace.core.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overlace.core.keys.Configured;
import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Problem;
import org.overlace.core.result.Result;

/** A kind of analysis. Extension point {@code org.overlace.core.studies}. */
public interface StudyKind extends Contribution {
  /** Runs the study, and gives a result for each of its cases and steps. */
  List<Result> run(Settings settings, Analysis analysis);

  /** What the platform does for a study. Contributions do not implement it. */
  interface Analysis {
    Problem problem();

    /**
     * Discretises, couples and solves the linear problem once.
     *
     * @param solver null for the default one
     * @param tolerance the true relative residual to reach
     */
    Result solveLinear(@Nullable Configured<LinearSolver> solver, double tolerance);
  }
}
