package org.overlace.render;

import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/**
 * Scales whose lightness changes evenly, so that equal steps of a value look equal, and the order
 * survives in grey and for the colour-blind.
 */
public enum ColourMap {
  VIOLET_TO_YELLOW("Violet to yellow"),
  BLACK_TO_YELLOW("Black to yellow"),

  /** For signed values: it is centred on zero unless a range is given. */
  BLUE_TO_RED("Blue to red"),
  GREY("Grey");

  /** Odd, so that the level of a constant field, one half, is not on the border of two steps. */
  private static final int STEPS = 1023;

  private static final int NO_VALUE = 0x9E9E9E;

  private final String title;

  ColourMap(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /**
   * The colour of each level from 0 to 1, as 0xRRGGBB; grey for what is not a number.
   *
   * @param bands the number of flat colours, or zero for a smooth scale
   */
  DoubleToIntFunction colours(int bands) {
    int steps = bands > 0 ? bands : STEPS;
    int[] table =
        IntStream.range(0, steps)
            .map(step -> at(steps == 1 ? 0.5 : step / (steps - 1.0)))
            .toArray();
    return level ->
        Double.isNaN(level)
            ? NO_VALUE
            : table[Math.max(0, Math.min(steps - 1, (int) (level * steps)))];
  }

  private int at(double level) {
    double fromMiddle = Math.abs(2 * level - 1);
    return switch (this) {
      // A screen has no strong teal, so the chroma dips there.
      case VIOLET_TO_YELLOW ->
          Colours.ofOklab(
              0.36 + 0.56 * level,
              0.1 + 0.085 * Math.pow(Math.min(1, Math.abs(level - 0.42) / 0.55), 1.4),
              305 - 203 * level);
      case BLACK_TO_YELLOW ->
          Colours.ofOklab(
              0.24 + 0.71 * level, 0.07 + 0.11 * Math.sin(2.6 * level), 295 + 167 * level);
      case BLUE_TO_RED ->
          Colours.ofOklab(0.92 - 0.45 * fromMiddle, 0.17 * fromMiddle, level < 0.5 ? 260 : 27);
      case GREY -> Colours.ofOklab(0.3 + 0.62 * level, 0, 0);
    };
  }
}
