package org.overlace.render;

/** Arithmetic on colours as 0xRRGGBB. */
final class Colours {
  private Colours() {}

  /** The colour this share of the way from one to the other. */
  static int mix(int from, int to, double share) {
    int weight = (int) (256 * share);
    int redAndBlue =
        (((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight) >>> 8) & 0xFF00FF;
    int green = (((from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight) >>> 8) & 0xFF00;
    return redAndBlue | green;
  }

  /** A colour of Ottosson's Oklab space, in which equal steps look equal. The hue is in degrees. */
  static int ofOklab(double lightness, double chroma, double hue) {
    double a = chroma * Math.cos(Math.toRadians(hue));
    double b = chroma * Math.sin(Math.toRadians(hue));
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
