package org.overlace.ui.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.overlace.core.Location;
import org.overlace.core.Words;
import org.overlace.core.keys.Dimension;
import org.overlace.core.keys.Units;
import org.overlace.core.result.Balance;
import org.overlace.core.result.Figure;
import org.overlace.core.result.Inspection;
import org.overlace.core.result.JointCheck;
import org.overlace.core.result.Outcome;
import org.overlace.ui.viewers.ViewerInput;

/** Words the numbers and checks of a result as the sections of a table. */
final class Rows {
  /** A component of a resultant that is this small beside the largest is rounding. */
  private static final double ROUNDING = 1e-10;

  private Rows() {}

  static List<Row> of(ViewerInput input) {
    var sections = new ArrayList<Row>();
    Outcome outcome = input.outcome();
    sections.add(Row.section("Reports", outcome.reports().stream().map(Rows::report).toList()));
    sections.add(
        Row.section("Expectations", outcome.expectations().stream().map(Rows::verdict).toList()));
    input.result().joints().forEach(joint -> sections.add(joint(joint, input)));
    sections.add(balance(input.result().balance(), input.units()));
    sections.removeIf(section -> section.children().isEmpty());
    return sections;
  }

  /** The figures of each joint. An inspection does not know the model's units. */
  static List<Row> of(Inspection inspection) {
    return inspection.joints().stream()
        .map(joint -> Row.section(title(joint), figures(joint, dimension -> "")))
        .toList();
  }

  private static Row report(Outcome.Report report) {
    String value = numbers(report.values(), report.isList());
    return Row.of(report.name(), value, report.unit(), report.location());
  }

  private static Row verdict(Outcome.Verdict verdict) {
    return new Row(
        verdict.text(),
        (verdict.holds() ? "holds: " : "fails: ") + Words.number(verdict.actual()),
        "",
        verdict.holds() ? Row.Mark.HOLDS : Row.Mark.FAILS,
        verdict.location(),
        List.of());
  }

  private static Row joint(JointCheck joint, ViewerInput input) {
    var rows = new ArrayList<>(figures(joint, input.units()::label));
    rows.add(Row.of(joint.summary(), "", "", Location.NONE));
    return Row.section(title(joint), rows);
  }

  static String title(JointCheck joint) {
    return "Coupling " + joint.name() + ", by " + joint.method();
  }

  private static List<Row> figures(JointCheck joint, Function<Dimension, String> unit) {
    var rows = new ArrayList<Row>();
    joint
        .figures()
        .forEach(
            (name, value) -> {
              String number = Math.abs(value) < 1 ? rough(value) : Words.number(value);
              rows.add(Row.of(name, number, unit.apply(dimension(name)), Location.NONE));
            });
    return rows;
  }

  private static Dimension dimension(String figure) {
    return JointCheck.FIGURES.stream()
        .filter(known -> known.name().equals(figure))
        .map(Figure::dimension)
        .findFirst()
        .orElse(Dimension.NONE);
  }

  private static Row balance(Balance balance, Units units) {
    var totals = new ArrayList<>(balance.loads());
    totals.add(new Balance.Resultant("all loads", Location.NONE, balance.applied()));
    totals.add(new Balance.Resultant("all reactions", Location.NONE, balance.reaction()));
    double largest =
        totals.stream()
            .flatMap(each -> each.total().stream())
            .mapToDouble(Math::abs)
            .max()
            .orElse(0);
    String unit = units.label(balance.dimension());
    var rows = new ArrayList<Row>();
    for (Balance.Resultant each : totals) {
      List<Double> shown =
          each.total().stream()
              .map(value -> Math.abs(value) < ROUNDING * largest ? 0 : value)
              .toList();
      rows.add(Row.of(each.label(), numbers(shown, shown.size() > 1), unit, each.location()));
    }
    rows.add(Row.of("relative imbalance", rough(balance.imbalance()), "", Location.NONE));
    return Row.section("Loads and reactions", rows);
  }

  static String numbers(List<Double> values, boolean isList) {
    String numbers = values.stream().map(Words::number).collect(Collectors.joining(", "));
    return isList ? "(" + numbers + ")" : numbers;
  }

  /** Three digits are plenty for an error measure. */
  static String rough(double value) {
    return Words.number(
        Double.isFinite(value) ? new BigDecimal(value, new MathContext(3)).doubleValue() : value);
  }
}
