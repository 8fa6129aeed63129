package org.overlace.core.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Message;
import org.overlace.core.SolveException;
import org.overlace.core.keys.Configured;
import org.overlace.core.problem.Problem;
import org.overlace.core.problem.Study;
import org.overlace.core.result.Result;
import org.overlace.core.spi.Contributions;
import org.overlace.core.spi.LinearSolver;
import org.overlace.core.spi.StudyKind;
import org.overlace.runtime.Work;

/** The platform's side of one study. */
public record LinearAnalysis(
    Problem problem,
    Study study,
    Contributions contributions,
    Work work,
    Consumer<Message> warnings)
    implements StudyKind.Analysis {

  @Override
  public Result solveLinear(@Nullable Configured<LinearSolver> solver, double tolerance) {
    throw new SolveException(study.kind().settings().location(), "This build has no assembler.");
  }
}
