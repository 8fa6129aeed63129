package org.overlace.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.core.problem.Problem;
import org.overlace.core.result.Outcome;
import org.overlace.runtime.Work;

class SolveTest {
  @TempDir Path folder;

  /** The values follow from the closed form of {@link ToyResult} on a plate of 10 by 4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      at(ux, (5, 1))                          | 0.05      | mm
      at(displacement, (0.5 [cm], 1))         | 0.05 -0.01 | mm
      at(stress, (0, 1))                      | 101 0 0 3 0 0 | MPa
      at(stress, (0, 1)).yx                   | 3         | MPa
      max(stress.xx)                          | 104       | MPa
      min(stress.xx - y * 2 [MPa/mm], plate.ymin) | 100   | MPa
      max(ux, plate where x <= 3)             | 0.03      | mm
      max(abs(stress.xx - mean(stress.xx)))   | 2         | MPa
      integral(stress.xx)                     | 4080      | N*mm
      mean(displacement, plate where x >= 8)  | 0.09 -0.02 | mm
      l2((3, 4)) / sqrt(integral(1))          | 5         | ''
      at(norm(stress)^2, (0, 0))              | 10018     | N^2/mm^4
      reaction(plate.xmin)                    | -7 2      | N
      energy()                                | 11        | N*mm
      glue.grip                               | 8         | N
      later + 1 [mm]                          | 1.1       | mm
      """)
  void aReportAsksTheSolution(String expression, String numbers, String unit) {
    String text =
        Models.PLATE
            + "couple ring to plate as glue\nreport r = "
            + expression
            + "\nreport later = max(ux)";
    Outcome.Report report = Models.solved(text).reports().get(0);
    double[] expected =
        Pattern.compile(" ").splitAsStream(numbers).mapToDouble(Double::parseDouble).toArray();
    assertArrayEquals(
        expected, report.values().stream().mapToDouble(value -> value).toArray(), 1e-10);
    assertEquals(expected.length > 1, report.isList());
    assertEquals(unit, report.unit());
  }

  @Test
  void aParamNamedAfterAPartIsThePartOnlyBesideAField() {
    String text = Models.PLATE + "param plate = 500 [MPa]  report r = ";
    assertEquals(500, Models.value(text + "max(3, plate)"));
    assertEquals(104, Models.value(text + "max(stress.xx, plate)"));
  }

  @Test
  void withSeveralStudiesAReportMustNameOne() {
    String two = Models.PLATE + "solve static as twice\n";
    assertEquals(
        0.1, Models.value(two + "report r = (max(ux) in twice) - (max(ux) in static)"), 1e-15);
    Models.only(Models.check(two + "report r = max(ux)"), "Say which");
  }

  @Test
  void aReportThatIsNotFiniteIsAnErrorAtItsLineAndTheOthersStay() {
    Outcome outcome =
        Models.solve(
            Models.request(Models.PLATE + "report good = 1\nreport bad = max(sqrt(x - 5))"));
    assertEquals(Outcome.Status.INVALID, outcome.status());
    assertEquals(7, Models.only(outcome.messages(), "not a number").location().line());
    assertEquals("good", outcome.reports().get(0).name());
  }

  @Test
  void eachExpectationGetsItsVerdict() {
    String text =
        Models.PLATE
            + """
        expect energy() = 10   within 11 % // holds
        expect energy() = 10 within 9 %
        expect max(ux) = 0.11 [mm] within 20 [um]
        expect max(ux) > 0.1
        """;
    Outcome outcome = Models.solve(Models.request(text));
    assertEquals(Outcome.Status.EXPECTATION_FAILED, outcome.status());
    assertEquals(
        List.of(true, false, true, false),
        outcome.expectations().stream().map(Outcome.Verdict::holds).toList());
    assertEquals("energy() = 10 within 11 %", outcome.expectations().get(0).text());
  }

  @Test
  void aCallerMaySetParamsAndAddReports() {
    Request request = Models.request(Models.PLATE + "param size = 1  param half = size / 2");
    Outcome outcome = Models.solve(request.withSetting("size", "1 [m]").withReport("r", "half"));
    assertEquals(List.of(500.0), outcome.reports().get(0).values());
    Models.only(Models.solve(request.withSetting("siez", "2")).messages(), "Did you mean 'size'?");
    Models.only(
        Models.solve(request.withSetting("size", "2 solve static")).messages(), "one expression");
    assertEquals(
        "--report r",
        Models.only(Models.solve(request.withReport("r", "1 +")).messages(), "missing")
            .location()
            .file());
  }

  @Test
  void resultsGoBesideTheModelAndCheckingWritesNothing() throws IOException {
    Path model = Files.writeString(folder.resolve("plate.ovl"), Models.PLATE);
    Models.LANGUAGE.check(model, null);
    assertFalse(Files.exists(folder.resolve("plate.results")));
    assertEquals(
        List.of(folder.resolve("plate.results/plate.txt")),
        Models.solve(Request.of(model)).files());
  }

  @Test
  void aFolderThatCannotBeWrittenLosesNoReport() throws IOException {
    Path obstacle = Files.writeString(folder.resolve("taken"), "");
    Outcome outcome =
        Models.solve(Models.request(Models.PLATE + "report r = 1").withOutput(obstacle));
    assertEquals(Outcome.Status.INVALID, outcome.status());
    Models.only(outcome.messages(), "a file of that name is in the way");
    assertEquals(1, outcome.reports().size());
  }

  @Test
  void onlyCancellingIsThrown() {
    Outcome exhausted =
        solveWith(
            problem -> {
              throw new OutOfMemoryError();
            });
    assertEquals(Outcome.Status.FAILED, exhausted.status());
    assertEquals(5, Models.only(exhausted.messages(), "Out of memory").location().line());
    assertEquals(
        Outcome.Status.FAILED,
        solveWith(
                problem -> {
                  throw new IllegalStateException();
                })
            .status());
    assertThrows(
        CancellationException.class,
        () ->
            solveWith(
                problem -> {
                  throw new CancellationException();
                }));
  }

  private static Outcome solveWith(Consumer<Problem> study) {
    return new Language(Toys.contributions(study))
        .solve(Models.request(Models.PLATE), Work.onAllCores());
  }

  @Test
  void theManualListsWhatIsDeclared() {
    String manual = Models.LANGUAGE.reference();
    assertTrue(
        manual.contains(
            "| `poisson` | number, may vary; above -1 and below 0.5 |  | required | The contraction. |"),
        manual);
    assertTrue(manual.contains("| `grip` | N | The grip. |"), manual);
  }
}
