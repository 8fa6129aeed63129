import java.nio.file.Path;
import java.util.Locale;
import org.overlace.core.result.Outcome;
import org.overlace.core.spi.Contributions;
import org.overlace.language.Language;
import org.overlace.language.Request;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

/** Times the building of ever larger ties in one JVM, once that has compiled its code. */
final class TieGrowth {

  private static final int[] SIDES = {100, 180, 320};
  private static final int RUNS = 3;

  private TieGrowth() {}

  public static void main(String[] arguments) {
    var language = new Language(Contributions.onClassPath());
    Request sheets = Request.of(Path.of(arguments[0])).withOutput(null);
    leastSeconds(language, sheets, SIDES[1]);
    System.out.println("| Tied facets | Seconds to intersect and assemble | Microseconds a facet |");
    System.out.println("| --- | --- | --- |");
    for (int side : SIDES) {
      int facets = side * side;
      double seconds = leastSeconds(language, sheets, side);
      System.out.printf(
          Locale.ROOT, "| %,d | %.2f | %.0f |%n", facets, seconds, 1e6 * seconds / facets);
    }
  }

  private static double leastSeconds(Language language, Request sheets, int side) {
    Request sized = sheets.withSetting("n", Integer.toString(side));
    double least = Double.POSITIVE_INFINITY;
    for (int run = 0; run < RUNS; run++) {
      Outcome outcome = language.solve(sized, new Work(2, Progress.NONE));
      if (outcome.status() != Outcome.Status.OK) {
        throw new IllegalStateException(outcome.messages().toString());
      }
      least = Math.min(least, outcome.seconds().get("intersect") + outcome.seconds().get("assemble"));
    }
    return least;
  }
}
