package org.overlace.enrichment.crack.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.overlace.core.Message;
import org.overlace.core.ModelException;
import org.overlace.core.SolveException;
import org.overlace.core.keys.Configured;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Field;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Enrichment;
import org.overlace.core.problem.Problem;
import org.overlace.core.result.Figure;
import org.overlace.core.result.Result;
import org.overlace.core.spi.LinearSolver;
import org.overlace.core.spi.StudyKind;

/**
 * Grows the cracks of plane parts under a load that cycles up to the model's. In each step the most
 * loaded tip advances by the increment, and the others as Paris's law, da/dN = C ΔKᵐ, has them.
 */
public final class CrackGrowth implements StudyKind {
  /** A tip that would advance by less than this share of the increment waits. */
  private static final double WAITING = 1e-3;

  private static final double TOLERANCE = 1e-10;

  private static final Key<Double> INCREMENT =
      Key.real("increment", Dimension.LENGTH, "How far the most loaded tip advances in a step.")
          .above(0);
  private static final Key<Integer> STEPS =
      Key.whole("steps", "The most steps of growth.").atLeast(1).atMost(500);
  private static final Key<Double> PARIS_C =
      Key.real(
              "paris_c",
              Dimension.ANY,
              "C of Paris's law, in the model's units of length and stress.")
          .above(0)
          .optional("no cycles are counted");
  private static final Key<Double> PARIS_M =
      Key.real("paris_m", Dimension.NONE, "The exponent of Paris's law.")
          .above(0)
          .atMost(50)
          .byDefault(3.0);
  private static final Key<Double> RATIO =
      Key.real(
              "load_ratio",
              Dimension.NONE,
              "The least load of a cycle over the greatest. Compression does not count.")
          .below(1)
          .byDefault(0.0);
  private static final Key<Double> TOUGHNESS =
      Key.real(
              "toughness",
              Dimension.ANY,
              "The equivalent K at which growth ends in fracture, in the model's units.")
          .above(0)
          .optional("none");
  private static final Key<Configured<LinearSolver>> SOLVER =
      Key.choice("solver", LinearSolver.class, "The solver of each step.")
          .optional(LinearSolver.DEFAULT);

  private static final Figure CYCLES =
      new Figure(
          "cycles", Dimension.NONE, "The cycles so far, up to fracture. It needs 'paris_c'.");
  private static final Figure GROWTH =
      new Figure("growth", Dimension.LENGTH, "The sum of the increments so far.");
  private static final Figure EQUIVALENT =
      Factors.intensity("k", "The greatest equivalent K of all tips.");
  private static final Figure FRACTURED =
      new Figure(
          "fractured", Dimension.NONE, "1 if the toughness has been reached, and otherwise 0.");

  @Override
  public List<Key<?>> keys() {
    return List.of(INCREMENT, STEPS, PARIS_C, PARIS_M, RATIO, TOUGHNESS, SOLVER);
  }

  @Override
  public List<Figure> figures() {
    return List.of(CYCLES, GROWTH, EQUIVALENT, FRACTURED);
  }

  /** One solve, with the tips of all cracks. */
  private record State(Problem problem, Result result, List<Tip> tips) {
    double greatest() {
      return tips.stream().mapToDouble(Tip::equivalent).max().orElse(0);
    }
  }

  @Override
  public List<Result> run(Settings settings, Analysis analysis) {
    State state = solve(withNamedCracks(analysis.problem()), settings, analysis);
    if (state.greatest() == 0) {
      throw new ModelException(
          settings.location(),
          "No crack has a tip that the load opens, so none grows. Cracks grow in plane elastic parts.");
    }
    double toughness = settings.find(TOUGHNESS).orElse(Double.POSITIVE_INFINITY);
    var results = new ArrayList<Result>();
    double cycles = 0;
    while (true) {
      results.add(
          analysis.step(
              state.result(),
              results.size(),
              OptionalDouble.empty(),
              figures(settings, results.size(), state.greatest(), cycles)));
      if (results.size() > settings.get(STEPS) || state.greatest() >= toughness) {
        return results;
      }
      Optional<State> next = advance(state, settings, analysis, results.size() - 1);
      if (next.isEmpty()) {
        return results;
      }
      cycles += cycles(settings, state.greatest(), next.get().greatest(), toughness);
      state = next.get();
    }
  }

  private static Map<String, Double> figures(
      Settings settings, int step, double greatest, double cycles) {
    var figures = new HashMap<String, Double>();
    figures.put(GROWTH.name(), step * settings.get(INCREMENT));
    figures.put(EQUIVALENT.name(), greatest);
    figures.put(
        FRACTURED.name(),
        settings.find(TOUGHNESS).filter(toughness -> greatest >= toughness).isPresent()
            ? 1.0
            : 0.0);
    if (settings.has(PARIS_C)) {
      figures.put(CYCLES.name(), cycles);
    }
    return figures;
  }

  /**
   * The cycles of one increment, or of its share before fracture, with log K linear in the length.
   */
  private static double cycles(Settings settings, double from, double to, double toughness) {
    double exponent = settings.get(PARIS_M);
    double end = Math.min(to, toughness);
    double share = end < to ? Math.log(end / from) / Math.log(to / from) : 1;
    double rate =
        settings.find(PARIS_C).orElse(1.0)
            * Math.pow((1 - Math.max(0, settings.get(RATIO))) * from, exponent);
    double speeding = exponent * Math.log(end / from);
    return share
        * settings.get(INCREMENT)
        / rate
        * (speeding == 0 ? 1 : -Math.expm1(-speeding) / speeding);
  }

  private static Optional<State> advance(
      State state, Settings settings, Analysis analysis, int step) {
    String reason;
    try {
      State next =
          solve(
              state.problem().withEnrichments(each -> grown(each, state, settings)),
              settings,
              analysis);
      if (next.greatest() > 0) {
        return Optional.of(next);
      }
      reason = "No tip is left that the load opens.";
    } catch (ModelException | SolveException ended) {
      reason = String.valueOf(ended.getMessage());
    }
    analysis
        .warnings()
        .accept(
            Message.warning(
                settings.location(),
                "Growth ends after step %s, as the next cannot be made. %s"
                    .formatted(step, reason)));
    return Optional.empty();
  }

  /** Cracks without a name all have that of their kind, and their figures must be told apart. */
  private static Problem withNamedCracks(Problem problem) {
    var taken = new HashSet<String>();
    return problem.withEnrichments(
        each -> {
          String name = each.name();
          for (int count = 2; Shapes.isPath(each) && !taken.add(name); count++) {
            name = each.name() + " " + count;
          }
          return new Enrichment(name, each.part(), each.kind());
        });
  }

  private static State solve(Problem problem, Settings settings, Analysis analysis) {
    Result result = analysis.of(problem).solveLinear(settings.find(SOLVER).orElse(null), TOLERANCE);
    return new State(
        problem,
        result,
        problem.enrichments().stream()
            .filter(Shapes::isPath)
            .flatMap(crack -> Tip.of(crack, result).stream())
            .toList());
  }

  private static Enrichment grown(Enrichment crack, State state, Settings study) {
    if (!Shapes.isPath(crack)) {
      return crack;
    }
    Settings settings = crack.kind().settings();
    List<double[]> path = Shapes.path(settings);
    for (Tip tip : state.tips()) {
      double share = Math.pow(tip.equivalent() / state.greatest(), study.get(PARIS_M));
      if (tip.crack().equals(crack.name()) && share > WAITING) {
        path = tip.grown(path, share * study.get(INCREMENT));
      }
    }
    List<List<Field>> rows =
        path.stream()
            .map(point -> List.of(Field.constant(point[0]), Field.constant(point[1])))
            .toList();
    Settings longer = settings.with(Shapes.PATH, rows, settings.location(Shapes.PATH));
    return new Enrichment(
        crack.name(),
        crack.part(),
        new Configured<>(crack.kind().word(), crack.kind().contribution(), longer));
  }
}
