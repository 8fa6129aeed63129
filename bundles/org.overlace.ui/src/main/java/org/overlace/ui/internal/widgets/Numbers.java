package org.overlace.ui.internal.widgets;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.overlace.render.Vector;

/** Reads numbers that a user types into a viewer, as a model writes them. */
public final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private Numbers() {}

  public static OptionalDouble parse(String text) {
    String plain = text.strip().replace('−', '-');
    double value = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A point of this many coordinates, with or without its brackets. */
  public static Optional<Vector> point(String text, int dimension) {
    String[] words = text.replaceAll("[()]", "").strip().split("\\s*[,;\\s]\\s*", -1);
    double[] numbers = Arrays.stream(words).flatMapToDouble(word -> parse(word).stream()).toArray();
    return words.length == dimension && numbers.length == dimension
        ? Optional.of(Vector.at(Arrays.copyOf(numbers, 3), 0))
        : Optional.empty();
  }
}
