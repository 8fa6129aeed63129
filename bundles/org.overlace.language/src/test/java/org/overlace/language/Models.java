package org.overlace.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.core.problem.Problem;
import org.overlace.core.result.Outcome;
import org.overlace.runtime.Work;

/** Checks and solves small inline models with the toy contributions. */
final class Models {
  static final Path FILE = Path.of("model.ovl");

  /** Five lines, so that what a test adds starts on line 6. */
  static final String PLATE =
      """
      units [mm], [N]
      material steel : elastic { young = 210 [GPa]  poisson = 0.3 }
      part plate : elasticity { mesh = box(min = (0, 0), max = (10, 4), cells = (10, 4), element = quad4)  material = steel }
      part ring : elasticity { mesh = box(min = (2, 1), max = (4, 3), cells = (2, 2), element = tri3)  material = steel }
      solve static
      """;

  private static final ThreadLocal<Problem> LAST = new ThreadLocal<>();
  static final Language LANGUAGE = new Language(Toys.contributions(LAST::set));

  private Models() {}

  static List<Message> check(String text) {
    return LANGUAGE.check(FILE, text);
  }

  static Request request(String text) {
    return Request.of(FILE).withText(text).withOutput(null);
  }

  static Outcome solve(Request request) {
    return LANGUAGE.solve(request, Work.onAllCores());
  }

  static Outcome solved(String text) {
    Outcome outcome = solve(request(text));
    assertEquals(
        Outcome.Status.OK,
        outcome.status(),
        () -> outcome.messages() + " " + outcome.expectations());
    return outcome;
  }

  static Problem problem(String text) {
    solved(text);
    return LAST.get();
  }

  /** The first number of the first report. */
  static double value(String text) {
    return solved(text).reports().get(0).values().get(0);
  }

  /** Asserts that there is one message, with these words, and gives it. */
  static Message only(List<Message> messages, String words) {
    assertEquals(1, messages.size(), messages::toString);
    assertTrue(messages.get(0).text().contains(words), messages.get(0).text());
    return messages.get(0);
  }

  /** The stretch of a text that a message points at. */
  static String marked(String text, Message message) {
    Location location = message.location();
    return text.substring(location.offset(), location.offset() + location.length());
  }
}
