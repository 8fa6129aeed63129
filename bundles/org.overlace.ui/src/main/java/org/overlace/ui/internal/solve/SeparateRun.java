package org.overlace.ui.internal.solve;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.core.archive.Archive;
import org.overlace.core.archive.Origin;
import org.overlace.core.archive.ResultJson;
import org.overlace.core.archive.Saved;
import org.overlace.core.result.Outcome;
import org.overlace.language.Request;
import org.overlace.runtime.AtomicFiles;
import org.overlace.runtime.Work;
import org.overlace.ui.internal.results.Findings;

/** Runs one command in a {@link Worker}, and passes on its progress. */
record SeparateRun(
    ModelCommand command, Request request, @Nullable Path reference, Work work, RunLog log) {
  private static final int POLL_MILLISECONDS = 100;

  /** What Java and two libraries say at every start. */
  private static final Pattern NOISE =
      Pattern.compile("|WARNING: Using incubator.*|SLF4J.*|log4j:.*");

  /**
   * The findings. A process that dies gives an outcome with an error.
   *
   * @throws CancellationException if the work is cancelled
   */
  Findings run() {
    try {
      Path scratch = Files.createTempDirectory("overlace").resolve("outcome" + Archive.EXTENSION);
      try {
        return converse(scratch);
      } finally {
        Files.deleteIfExists(scratch);
        Objects.requireNonNull(scratch.getParent()).toFile().delete();
      }
    } catch (IOException exception) {
      work.checkCancelled();
      return failure(
          "The separate process gave no results: "
              + AtomicFiles.cause(exception)
              + ". The console may say more.");
    }
  }

  private Findings converse(Path scratch) throws IOException {
    Gson json = ResultJson.builder().create();
    Path output = request.output();
    var order =
        new Order(
            command,
            request.model().toString(),
            request.text(),
            request.settings(),
            output == null ? null : output.toString(),
            reference == null ? null : reference.toString(),
            work.threads(),
            scratch.toString());
    var builder = new ProcessBuilder(commandLine()).redirectErrorStream(true);
    builder.environment().put("CLASSPATH", WorkerClassPath.ofWorkbench());
    work.progress().started("Starting a separate process");
    Process process = builder.start();
    var watch = new Thread(() -> stopIfCancelled(process), "Watching a solve");
    watch.setDaemon(true);
    watch.start();
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      process.getOutputStream().write((json.toJson(order) + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
      String answer = listen(lines);
      work.checkCancelled();
      if (answer == null) {
        return failure(
            "The separate process ended without an answer, with status %s. It may have run out of memory; the console has what it said."
                .formatted(process.onExit().join().exitValue()));
      }
      return findings(json, answer);
    } finally {
      process.destroyForcibly();
    }
  }

  private Findings findings(Gson json, String answer) throws IOException {
    return switch (command) {
      case CHECK_JOINTS -> json.fromJson(answer, Findings.Checked.class);
      case COMPARE_METHODS -> json.fromJson(answer, Findings.Compared.class);
      case SOLVE -> {
        work.progress().started("Reading the results");
        Saved saved = Archive.read(Path.of(json.fromJson(answer, String.class)));
        yield new Findings.Solved(saved.origin(), saved.outcome(), false);
      }
    };
  }

  private @Nullable String listen(BufferedReader lines) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith(Worker.ANSWER)) {
        return line.substring(Worker.ANSWER.length());
      } else if (line.startsWith(Worker.TASK)) {
        work.progress().started(line.substring(Worker.TASK.length()));
      } else if (line.startsWith(Worker.FRACTION)) {
        work.progress().advanced(Double.parseDouble(line.substring(Worker.FRACTION.length())));
      } else if (!NOISE.matcher(line).matches()) {
        log.line(line);
      }
    }
    return null;
  }

  private void stopIfCancelled(Process process) {
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        if (work.progress().isCancelled()) {
          process.getOutputStream().close();
        }
      }
    } catch (IOException | InterruptedException stuck) {
      process.destroyForcibly();
    }
  }

  /**
   * The process gets the heap that the preferences name, or else any that the workbench was given.
   */
  private static List<String> commandLine() {
    var words =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    words.addAll(
        List.of(
            "--add-modules=jdk.incubator.vector",
            "-XX:+UseParallelGC",
            "-XX:InitialRAMPercentage=5",
            "-XX:MaxRAMPercentage=80"));
    int megabytes = Preferences.STORE.getInt(Preferences.MEGABYTES);
    if (megabytes > 0) {
      words.add("-Xmx" + megabytes + "m");
    } else {
      Pattern.compile("\\s+")
          .splitAsStream(Objects.toString(System.getenv("OVERLACE_JAVA_OPTIONS"), ""))
          .filter(option -> option.startsWith("-Xmx"))
          .forEach(words::add);
    }
    words.add(Worker.class.getName());
    return words;
  }

  private Findings failure(String text) {
    List<Message> messages =
        List.of(Message.error(Location.of(request.model().toString(), 0), text));
    var origin =
        new Origin(
            request.model(), Objects.toString(request.text(), ""), request.settings(), List.of());
    return new Findings.Solved(
        origin,
        new Outcome(
            Outcome.Status.FAILED, null, List.of(), List.of(), messages, List.of(), Map.of()),
        false);
  }
}
