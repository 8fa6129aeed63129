package org.overlace.language.ide;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.core.Words;
import org.overlace.core.result.Outcome;
import org.overlace.language.ide.internal.assist.Hints;

/**
 * A message as an editor shows it in a model.
 *
 * @param location in the model; none if the message is about an import or a mesh
 */
public record Problem(Message.Severity severity, Location location, String text) {
  public static List<Problem> of(Path model, List<Message> messages) {
    return messages.stream().map(message -> of(model, message)).toList();
  }

  /** A message about another file starts with that file's name and line. */
  public static Problem of(Path model, Message message) {
    Location location = message.location();
    if (isIn(model, location)) {
      return new Problem(message.severity(), location, message.text());
    }
    String name = location.file().substring(location.file().lastIndexOf(File.separatorChar) + 1);
    String line = location.line() > 0 ? ", line " + location.line() : "";
    return new Problem(message.severity(), Location.NONE, name + line + ": " + message.text());
  }

  /** The messages of a solve, and an error for each expectation that fails. */
  public static List<Message> messages(Outcome outcome) {
    var messages = new ArrayList<>(outcome.messages());
    for (Outcome.Verdict verdict : outcome.expectations()) {
      if (!verdict.holds()) {
        String text = "The expectation fails: the value is " + Words.number(verdict.actual()) + ".";
        messages.add(Message.error(verdict.location(), text));
      }
    }
    return messages;
  }

  /** Whether a place is in the model itself, and not in an import or a mesh. */
  public static boolean isIn(Path model, Location location) {
    return location.file().isEmpty() || location.file().equals(model.toString());
  }

  /** Whether a message is of a kind that has a quick fix. It needs no model, and is quick. */
  public static boolean isFixable(String message) {
    return Hints.of(message).isUseful();
  }
}
