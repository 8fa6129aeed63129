package org.overlace.enrichment.levelset.internal.round;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.Words;

/** Reads a text file with a line for each ball: its centre, and then its radius. */
public final class BallFile {
  private static final long MOST_BYTES = 100L << 20;

  /** A spreadsheet's error, such as #N/A, is no comment. */
  private static final String COMMENT = "#(?!N/A|[A-Z/0]+[!?]).*";

  private BallFile() {}

  /**
   * Commas, semicolons or spaces part the numbers. Comments start with #, and one line may be a
   * heading.
   */
  public static List<Ball> read(Path file, int dimension) throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw new IOException("it is larger than the limit of 100 MB");
    }
    byte[] bytes = Files.readAllBytes(file);
    boolean isWide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xfe) == 0xfe;
    String text = new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    var balls = new ArrayList<Ball>();
    int number = 0;
    boolean mayBeHeading = true;
    for (String line : text.replace("\uFEFF", "").lines().toList()) {
      number++;
      String content =
          line.replaceFirst(COMMENT, "").replace('"', ' ').replaceFirst("[\\s,;]+$", "").strip();
      if (!content.isEmpty()) {
        if (!mayBeHeading || !Character.isLetter(content.charAt(0))) {
          balls.add(ball(content, dimension, Location.of(file.toString(), number)));
        } else {
          requireOrder(content, Location.of(file.toString(), number));
        }
        mayBeHeading = false;
      }
    }
    if (balls.isEmpty()) {
      throw new IOException("it has no line of numbers");
    }
    return balls;
  }

  /** Columns are read by position, so a heading must not say otherwise. */
  private static void requireOrder(String heading, Location location) {
    String columns =
        Pattern.compile("\\b(x|y|z|r|radius|d|diameter)\\b")
            .matcher(heading.toLowerCase(Locale.ROOT))
            .results()
            .map(word -> word.group().substring(0, 1))
            .collect(Collectors.joining());
    if (!columns.matches("x?y?z?r?")) {
      throw new ModelException(
          location,
          "The columns must be the centre's x, y and z, and then the radius. This heading names others.");
    }
  }

  private static Ball ball(String line, int dimension, Location location) {
    // Between semicolons or tabs, as spreadsheets write them, a comma is a decimal one.
    String plain =
        line.contains(";") || line.matches("[^\t]*[^,]\t.*") ? line.replace(',', '.') : line;
    String[] words = plain.split("\\s*[,;]\\s*|\\s+", -1);
    if (words.length != dimension + 1) {
      throw new ModelException(
          location,
          "A line must have %s numbers, as the part is %sD: the centre and the radius. This one has %s."
              .formatted(dimension + 1, dimension, words.length));
    }
    var centre = new double[3];
    for (int axis = 0; axis < dimension; axis++) {
      centre[axis] = number(words[axis], location);
    }
    double radius = number(words[dimension], location);
    if (radius <= 0) {
      throw new ModelException(
          location, "A radius must be above 0, but it is " + Words.number(radius) + ".");
    }
    return new Ball(centre, radius);
  }

  private static double number(String word, Location location) {
    if (!word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        || Double.isInfinite(Double.parseDouble(word))) {
      throw new ModelException(
          location, "'" + word.substring(0, Math.min(word.length(), 40)) + "' is not a number.");
    }
    return Double.parseDouble(word);
  }
}
