import java.nio.file.Path;
import java.util.Locale;
import org.overlace.core.result.Outcome;
import org.overlace.core.spi.Contributions;
import org.overlace.language.Language;
import org.overlace.language.Request;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

/** Solves a model several times in one JVM, as the workbench does, and prints each time. */
public final class Again {
  private static final int SOLVES = 5;

  /** The arguments are the model and a folder for its result files. */
  public static void main(String[] arguments) {
    var language = new Language(Contributions.onClassPath());
    Request request = Request.of(Path.of(arguments[0])).withOutput(Path.of(arguments[1]));
    System.out.printf("| Solve in one JVM | Seconds |%n| --- | --- |%n");
    for (int solve = 1; solve <= SOLVES; solve++) {
      long start = System.nanoTime();
      Outcome outcome = language.solve(request, new Work(2, Progress.NONE));
      if (outcome.status() != Outcome.Status.OK) {
        throw new IllegalStateException(outcome.messages().toString());
      }
      System.out.printf(Locale.ROOT, "| %d | %.2f |%n", solve, (System.nanoTime() - start) * 1e-9);
    }
  }
}
