package org.overlace.render;

/**
 * A surface as it is to be drawn.
 *
 * @param points where its vertices are, perhaps displaced
 * @param levels a number for each vertex, which is interpolated first and then coloured
 * @param opacity from 0 to 1, where nothing is in front. The first coat of a picture is opaque.
 * @param hiddenOpacity the same, behind the first coat
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
record Coat(
    Surface surface,
    double[] points,
    float[] levels,
    Paint paint,
    double opacity,
    double hiddenOpacity) {
  /** Gives the colour of a level on a part. */
  interface Paint {
    int colour(int part, double level);
  }

  /** A film of one colour. */
  static Coat film(Surface surface, int colour, double opacity, double hiddenOpacity) {
    return new Coat(
        surface,
        surface.points(),
        new float[surface.vertexCount()],
        (part, level) -> colour,
        opacity,
        hiddenOpacity);
  }
}
