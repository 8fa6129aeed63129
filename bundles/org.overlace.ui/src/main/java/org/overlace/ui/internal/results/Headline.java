package org.overlace.ui.internal.results;

import java.nio.file.Path;
import java.util.Locale;
import org.overlace.core.result.Comparison;
import org.overlace.core.result.Inspection;
import org.overlace.core.result.Outcome;
import org.overlace.core.result.Solution;

/** The status line of a command that has ended. */
record Headline(String text, Outcome.Status status) {
  static Headline of(Path model, Outcome outcome) {
    Solution solution = outcome.solution();
    if (solution == null) {
      return new Headline(model.getFileName() + " was not solved.", outcome.status());
    }
    long failed = outcome.expectations().stream().filter(verdict -> !verdict.holds()).count();
    String failures = failed == 1 ? "; 1 expectation fails" : "; " + failed + " expectations fail";
    String text =
        String.format(
            Locale.ROOT,
            "%s: %,d unknowns in %.2f s%s",
            model.getFileName(),
            solution.unknowns(),
            outcome.seconds().getOrDefault("total", 0.0),
            failed == 0 ? "" : failures);
    return new Headline(text, outcome.status());
  }

  static Headline of(Path model, Inspection inspection) {
    String joints = count(inspection.joints().size(), "joint");
    return new Headline(model.getFileName() + ": " + joints + " checked", inspection.status());
  }

  static Headline of(Path model, Comparison comparison) {
    String methods = count(comparison.rows().size(), "method");
    long unsolved = comparison.rows().stream().filter(row -> row.unknowns() == 0).count();
    String failures = unsolved == 0 ? "" : "; " + unsolved + " did not solve";
    return new Headline(
        model.getFileName() + ": " + methods + " compared" + failures, comparison.status());
  }

  private static String count(int count, String noun) {
    return (count == 0 ? "no" : Integer.toString(count)) + " " + noun + (count == 1 ? "" : "s");
  }
}
