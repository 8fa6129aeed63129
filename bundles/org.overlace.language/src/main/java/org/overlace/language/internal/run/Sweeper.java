package org.overlace.language.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.core.result.Outcome;
import org.overlace.core.result.Sweep;
import org.overlace.language.Request;
import org.overlace.language.internal.check.Context;
import org.overlace.language.internal.check.SweepPlan;
import org.overlace.language.internal.value.Trends;

/** Solves a model for the earlier values of its sweeps. Other swept params keep their last. */
record Sweeper(Request request, Context context) {
  /**
   * The table of one sweep. A value that cannot be solved adds an error, and gets no row.
   *
   * @param last the run for the last values, which is done
   */
  Sweep run(SweepPlan plan, Run last) {
    var rows = new ArrayList<Sweep.Row>();
    Trends.Station before = null;
    for (String value : plan.values().subList(0, plan.values().size() - 1)) {
      var run =
          new Run(
              request.withOutput(null).withSetting(plan.parameter(), value),
              context.contributions(),
              context.meshes(),
              context.work());
      run.solve(UnaryOperator.identity());
      if (before != null) {
        run.follow(plan.name(), before);
      }
      Outcome outcome = run.outcome(Map.of());
      outcome.messages().stream()
          .filter(message -> !last.hasSaid(message))
          .forEach(message -> context.diagnostics().add(qualified(message, plan, value)));
      if (outcome.status() == Outcome.Status.FAILED) {
        last.markFailed();
      }
      if (outcome.solution() != null) {
        rows.add(row(plan, value, run));
        before = run.station(plan.name()).orElse(before);
      }
    }
    if (before != null) {
      last.follow(plan.name(), before);
    }
    rows.add(row(plan, plan.last(), last));
    String unit = last.sweptValue(plan.parameter()).map(Outcome.Report::unit).orElse("");
    return new Sweep(plan.name(), plan.parameter(), unit, List.copyOf(rows), plan.location());
  }

  private static Message qualified(Message message, SweepPlan plan, String value) {
    Location place = message.location().line() == 0 ? plan.location() : message.location();
    return new Message(
        message.severity(),
        place,
        "With %s = %s: %s".formatted(plan.parameter(), value, message.text()));
  }

  private static Sweep.Row row(SweepPlan plan, String text, Run run) {
    Outcome outcome = run.outcome(Map.of());
    double value =
        run.sweptValue(plan.parameter()).map(swept -> swept.values().get(0)).orElse(Double.NaN);
    return new Sweep.Row(
        text, value, Objects.requireNonNull(outcome.solution()).unknowns(), outcome.reports());
  }
}
