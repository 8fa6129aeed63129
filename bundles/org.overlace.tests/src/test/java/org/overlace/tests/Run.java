package org.overlace.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.overlace.core.Message;
import org.overlace.core.result.Outcome;
import org.overlace.core.result.Result;

/** What running a {@link Model} gave. */
public record Run(Outcome outcome) {
  /** The numbers of a report. */
  public double[] values(String report) {
    return outcome.reports().stream()
        .filter(candidate -> candidate.name().equals(report))
        .flatMap(found -> found.values().stream())
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  /** The number of a report that has only one. */
  public double value(String report) {
    double[] values = values(report);
    assertEquals(1, values.length, () -> "numbers in the report '" + report + "' of " + this);
    return values[0];
  }

  /** The result of the first study. */
  public Result result() {
    return outcome.solution().results().get(0);
  }

  /** Asserts that a warning has all these words, and gives it. */
  public Message assertWarning(String... words) {
    return message(Message.Severity.WARNING, words);
  }

  public Run assertNoWarning() {
    assertEquals(List.of(), outcome.messages());
    return this;
  }

  Message message(Message.Severity severity, String... words) {
    return outcome.messages().stream()
        .filter(message -> message.severity() == severity)
        .filter(message -> Arrays.stream(words).allMatch(message.text()::contains))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("No " + severity + " has " + List.of(words) + ": " + this));
  }

  @Override
  public String toString() {
    var text = new StringBuilder(outcome.status().name());
    for (Message message : outcome.messages()) {
      text.append("\n  line " + message.location().line() + ": " + message.text());
    }
    for (Outcome.Verdict verdict : outcome.expectations()) {
      if (!verdict.holds()) {
        text.append("\n  not " + verdict.text() + ", but " + verdict.actual());
      }
    }
    for (Outcome.Report report : outcome.reports()) {
      text.append("\n  " + report.name() + " = " + report.values());
    }
    return text.toString();
  }
}
