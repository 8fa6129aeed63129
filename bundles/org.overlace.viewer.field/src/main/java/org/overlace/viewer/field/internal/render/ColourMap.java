package org.overlace.viewer.field.internal.render;

import java.util.stream.IntStream;

/**
 * Violet through blue and green to yellow. Lightness and hue rise evenly in Ottosson's Oklab space,
 * so equal steps of a value look equal, and the order survives in grey and for the colour-blind.
 */
public final class ColourMap {
  /** Odd, so that the level of a constant field, one half, is not on the border of two steps. */
  private static final int STEPS = 1023;

  private static final int NO_VALUE = 0x9E9E9E;
  private static final int[] COLOURS = IntStream.range(0, STEPS).map(ColourMap::mix).toArray();

  private ColourMap() {}

  /** The colour of a level from 0 to 1, as 0xRRGGBB; grey if it is not a number. */
  public static int colour(double level) {
    if (Double.isNaN(level)) {
      return NO_VALUE;
    }
    return COLOURS[Math.max(0, Math.min(STEPS - 1, (int) (level * STEPS)))];
  }

  private static int mix(int step) {
    double level = step / (STEPS - 1.0);
    double lightness = 0.36 + 0.56 * level;
    double hue = Math.toRadians(305 - 203 * level);
    // A screen has no strong teal, so the chroma dips there.
    double chroma = 0.1 + 0.085 * Math.pow(Math.min(1, Math.abs(level - 0.42) / 0.55), 1.4);
    double a = chroma * Math.cos(hue);
    double b = chroma * Math.sin(hue);
    double longCone = Math.pow(lightness + 0.39634 * a + 0.21580 * b, 3);
    double mediumCone = Math.pow(lightness - 0.10556 * a - 0.06385 * b, 3);
    double shortCone = Math.pow(lightness - 0.08948 * a - 1.29149 * b, 3);
    int red = encode(4.07674 * longCone - 3.30771 * mediumCone + 0.23097 * shortCone);
    int green = encode(-1.26844 * longCone + 2.60976 * mediumCone - 0.34132 * shortCone);
    int blue = encode(-0.00420 * longCone - 0.70342 * mediumCone + 1.70761 * shortCone);
    return (red << 16) | (green << 8) | blue;
  }

  /** A linear intensity as a byte of sRGB. */
  private static int encode(double linear) {
    double encoded =
        linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    return (int) Math.round(255 * Math.max(0, Math.min(1, encoded)));
  }
}
