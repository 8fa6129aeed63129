package org.overlace.language.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.overlace.core.Message;
import org.overlace.core.keys.Configured;
import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Coupling;
import org.overlace.core.result.Comparison;
import org.overlace.core.result.JointCheck;
import org.overlace.core.result.Outcome;
import org.overlace.core.result.Solution;
import org.overlace.core.spi.Contact;
import org.overlace.core.spi.Contributions;
import org.overlace.core.spi.CouplingMethod;
import org.overlace.core.spi.Tie;
import org.overlace.language.Request;
import org.overlace.language.internal.check.MeshCache;
import org.overlace.runtime.Work;

/** Solves a model with each method that applies to its couplings. */
public record Comparer(Request request, Contributions contributions, Work work) {
  public Comparison compare() {
    var meshes = new MeshCache();
    var first = new Run(request, contributions, meshes, work);
    Set<Contact> contacts = first.contacts();
    Outcome checked = first.outcome(Map.of());
    if (contacts.isEmpty()) {
      return new Comparison(checked.status(), List.of(), checked.messages());
    }
    List<Comparison.Row> rows =
        contributions.all(CouplingMethod.class).stream()
            .filter(method -> contacts.contains(method.contribution().contact()))
            .sorted(Comparator.comparing(method -> !method.contribution().isDefault()))
            .map(method -> row(method, meshes, checked.messages()))
            .toList();
    Outcome.Status status =
        rows.stream().anyMatch(row -> row.unknowns() > 0)
            ? Outcome.Status.OK
            : rows.get(0).status();
    return new Comparison(status, rows, checked.messages());
  }

  private Comparison.Row row(
      Contributions.Entry<CouplingMethod> method, MeshCache meshes, List<Message> common) {
    work.progress().started("Solving by " + method.word());
    var run = new Run(request.withOutput(null), contributions, meshes, work);
    Outcome outcome = run.solve(problem -> problem.withCouplings(coupling -> by(method, coupling)));
    double patchTest = run.largestFigure(List.of(JointCheck.PATCH_TEST));
    double imbalance = run.largestFigure(List.of("force_imbalance", "moment_imbalance"));
    Solution solution = outcome.solution();
    return new Comparison.Row(
        method.word(),
        outcome.status(),
        outcome.reports(),
        patchTest,
        imbalance,
        solution == null ? 0 : solution.unknowns(),
        Stream.of("intersect", "assemble", "solve", "recover")
            .mapToDouble(phase -> outcome.seconds().getOrDefault(phase, 0.0))
            .sum(),
        run.outcome(Map.of()).messages().stream()
            .filter(message -> !common.contains(message))
            .toList());
  }

  /** The model's own method keeps its keys. Another has its defaults, and the model's gap. */
  private static Coupling by(Contributions.Entry<CouplingMethod> method, Coupling coupling) {
    Configured<CouplingMethod> own = coupling.method();
    if (own.contribution().contact() != method.contribution().contact()) {
      return coupling;
    }
    Settings settings = own.settings();
    if (!own.contribution().equals(method.contribution())) {
      Settings bare = Settings.at(coupling.location());
      settings = own.settings().find(Tie.GAP).map(gap -> bare.with(Tie.GAP, gap)).orElse(bare);
    }
    return new Coupling(
        coupling.name(),
        coupling.first(),
        coupling.second(),
        method.with(settings.with(Tie.SELF_CHECK, false)));
  }
}
