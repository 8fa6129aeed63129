package org.overlace.ui.internal.solve;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.overlace.core.archive.Archive;
import org.overlace.core.archive.ResultJson;
import org.overlace.core.spi.Contributions;
import org.overlace.language.Language;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;
import org.overlace.ui.internal.results.Findings;

/**
 * The separate process, on a flat class path as the command line is. It reads one {@link Order},
 * and answers in lines. When its input ends, it is cancelled or orphaned, and stops.
 */
public final class Worker {
  // The starts of its lines. Any other line is something that a plug-in or Java has printed.
  static final String TASK = "overlace-task ";
  static final String FRACTION = "overlace-fraction ";
  static final String ANSWER = "overlace-answer ";

  private static final long GRACE_SECONDS = 2;

  private Worker() {}

  private static final class Reporter implements Progress {
    private final PrintStream out;
    private final AtomicInteger percent = new AtomicInteger();
    private volatile boolean isCancelled;

    Reporter(PrintStream out) {
      this.out = out;
    }

    @Override
    public void started(String task) {
      out.println(TASK + task);
    }

    @Override
    public void advanced(double fraction) {
      int now = (int) (100 * fraction);
      if (percent.getAndSet(now) != now) {
        out.println(FRACTION + fraction);
      }
    }

    @Override
    public boolean isCancelled() {
      return isCancelled;
    }
  }

  public static void main(String[] arguments) throws IOException {
    var out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    System.setOut(out);
    System.setErr(out);
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Gson json = ResultJson.builder().create();
    Order order = json.fromJson(in.readLine(), Order.class);
    var reporter = new Reporter(out);
    var watch = new Thread(() -> stopAtEnd(in, reporter), "Watching the workbench");
    watch.setDaemon(true);
    watch.start();
    try {
      Findings findings = order.run(new Language(Contributions.onClassPath()), reporter);
      out.println("\n" + ANSWER + json.toJson(answer(findings, Path.of(order.scratch()))));
    } catch (CancellationException cancelled) {
      System.exit(1);
    }
    System.exit(0);
  }

  /** Findings themselves, or for a solve the path of its saved results. */
  private static Object answer(Findings findings, Path scratch) throws IOException {
    if (!(findings instanceof Findings.Solved solved)) {
      return findings;
    }
    for (Path file : solved.outcome().files()) {
      if (file.toString().endsWith(Archive.EXTENSION)) {
        return file.toString();
      }
    }
    Archive.write(scratch, solved.origin(), solved.outcome(), Work.onAllCores());
    return scratch.toString();
  }

  /** Gives the work a moment to remove its half-written files. */
  private static void stopAtEnd(BufferedReader in, Reporter reporter) {
    try {
      in.transferTo(Writer.nullWriter());
      reporter.isCancelled = true;
      TimeUnit.SECONDS.sleep(GRACE_SECONDS);
    } catch (IOException | InterruptedException alsoTheEnd) {
      reporter.isCancelled = true;
    }
    Runtime.getRuntime().halt(1);
  }
}
