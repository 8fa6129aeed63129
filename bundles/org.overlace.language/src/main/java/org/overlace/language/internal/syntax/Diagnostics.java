package org.overlace.language.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.core.ModelException;

/** Collects errors and warnings, so that one error does not hide the next. */
public final class Diagnostics {
  private static final int MOST_MESSAGES = 200;

  /** Ends the check of something that depends on an error which has been reported already. */
  public static final class AlreadyReported extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public AlreadyReported() {
      super(null, null, false, false);
    }
  }

  private final Set<Message> messages = new LinkedHashSet<>();
  private final Map<String, Location> redirected = new HashMap<>();
  private int failures;

  public synchronized void add(Message message) {
    boolean error = message.severity() == Message.Severity.ERROR;
    if (messages.size() < MOST_MESSAGES || (error && failures == 0)) {
      Location place = redirected.getOrDefault(message.location().file(), message.location());
      messages.add(new Message(message.severity(), place, message.text()));
    }
    failures += error ? 1 : 0;
  }

  /** Shows the messages of a text that was cut out of a model at the place that it came from. */
  public synchronized void redirect(String source, Location place) {
    redirected.put(source, place);
  }

  public void error(Location location, String text) {
    add(Message.error(location, text));
  }

  public void warn(Location location, String text) {
    add(Message.warning(location, text));
  }

  /** Runs a check, and records its error, at the element if it has no place of its own. */
  public void attempt(EObject element, Runnable check) {
    attempt(() -> Source.locate(element), check);
  }

  /** The same, with a place to fall back on. */
  public void attempt(Location fallback, Runnable check) {
    attempt(() -> fallback, check);
  }

  private void attempt(Supplier<Location> fallback, Runnable check) {
    try {
      check.run();
    } catch (ModelException exception) {
      add(exception.toMessage(fallback.get()));
    } catch (AlreadyReported consequence) {
      countFailure();
    }
  }

  /** Like {@link #attempt}, with a result unless the check fails. */
  public <T> Optional<T> find(EObject element, Supplier<T> check) {
    var result = new ArrayList<T>(1);
    attempt(element, () -> result.add(check.get()));
    return result.isEmpty() ? Optional.empty() : Optional.of(result.get(0));
  }

  private synchronized void countFailure() {
    failures++;
  }

  /** A count that grows with each check that fails. */
  public synchronized int failures() {
    return failures;
  }

  /** The messages, by file and then by place. */
  public synchronized List<Message> messages() {
    List<String> files =
        messages.stream().map(message -> message.location().file()).distinct().toList();
    return messages.stream()
        .sorted(
            Comparator.comparingInt((Message message) -> files.indexOf(message.location().file()))
                .thenComparingInt(message -> message.location().line())
                .thenComparingInt(message -> message.location().column()))
        .toList();
  }
}
