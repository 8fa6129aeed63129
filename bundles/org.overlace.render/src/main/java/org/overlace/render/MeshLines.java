package org.overlace.render;

/** Finds how much the edges of the mesh darken each sample of a raster. */
final class MeshLines {
  private static final double DARKNESS = 0.5;
  private static final double HALF_WIDTH = 0.4;

  /** The edges of cells of fewer points fade, or they would hide a fine patch's colours. */
  private static final double FADING_SIZE = 12;

  private static final double FADED_SIZE = 2.5;

  private final Raster raster;
  private final float[] places;
  private final double reach;
  private final float[] ink;

  private MeshLines(Raster raster, Projection projection, Frame frame) {
    this.raster = raster;
    places = projection.places;
    reach = HALF_WIDTH * frame.fineness() + 0.5;
    ink = new float[raster.depths.length];
  }

  /** The darkness of each sample, from 0 to 1. */
  static float[] ink(
      Raster raster, Surface surface, Projection projection, Frame frame, boolean isClosed) {
    var lines = new MeshLines(raster, projection, frame);
    double pointsPerLength = projection.scale / frame.fineness();
    int[] triangles = projection.triangles;
    for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
      double size = surface.cellSizes()[triangle] * pointsPerLength;
      int sides = surface.edges()[triangle];
      if (sides == 0
          || size <= FADED_SIZE
          || (isClosed && lines.facesAway(triangles, 3 * triangle))) {
        continue;
      }
      double darkness = DARKNESS * Math.min(1, (size - FADED_SIZE) / (FADING_SIZE - FADED_SIZE));
      for (int side = 0; side < 3; side++) {
        if ((sides & (1 << side)) != 0) {
          lines.draw(
              3 * triangles[3 * triangle + side],
              3 * triangles[3 * triangle + (side + 1) % 3],
              darkness);
        }
      }
    }
    return lines.ink;
  }

  private boolean facesAway(int[] triangles, int at) {
    int a = 3 * triangles[at];
    int b = 3 * triangles[at + 1];
    int c = 3 * triangles[at + 2];
    return (places[b] - places[a]) * (places[c + 1] - places[a + 1])
        >= (places[b + 1] - places[a + 1]) * (places[c] - places[a]);
  }

  /** Steps along the line's longer axis, and shades across it. */
  private void draw(int from, int to, double darkness) {
    if (Math.max(places[from + 1], places[to + 1]) < raster.top - reach - 1
        || Math.min(places[from + 1], places[to + 1]) > raster.bottom + reach + 1) {
      return;
    }
    int along =
        Math.abs(places[to] - places[from]) >= Math.abs(places[to + 1] - places[from + 1]) ? 0 : 1;
    int across = 1 - along;
    double length = places[to + along] - places[from + along];
    if (length == 0) {
      return;
    }
    double slope = (places[to + across] - places[from + across]) / length;
    double climb = (places[to + 2] - places[from + 2]) / length;
    double stretch = Math.sqrt(1 + slope * slope);
    int first =
        (int)
            Math.max(
                start(along), Math.ceil(Math.min(places[from + along], places[to + along]) - 0.5));
    int last =
        (int)
            Math.min(
                end(along) - 1,
                Math.floor(Math.max(places[from + along], places[to + along]) - 0.5));
    for (int step = first; step <= last; step++) {
      double distance = step + 0.5 - places[from + along];
      shadeAcross(
          along,
          step,
          places[from + across] + slope * distance,
          places[from + 2] + climb * distance,
          stretch,
          darkness);
    }
  }

  /** The line shows unless the surface is in front of it on both sides, however steep that is. */
  private void shadeAcross(
      int along, int step, double middle, double depth, double stretch, double darkness) {
    int first = (int) Math.max(start(1 - along), Math.ceil(middle - reach * stretch - 0.5));
    int last = (int) Math.min(end(1 - along) - 1, Math.floor(middle + reach * stretch - 0.5));
    boolean shows = false;
    for (int place = first; place <= last; place++) {
      float surface = raster.depths[sample(along, step, place)];
      shows |=
          surface <= depth + 1
              && (surface > Float.NEGATIVE_INFINITY || Math.abs(place + 0.5 - middle) < 1);
    }
    for (int place = first; shows && place <= last; place++) {
      int at = sample(along, step, place);
      double cover = Math.min(1, reach - Math.abs(place + 0.5 - middle) / stretch);
      ink[at] = Math.max(ink[at], (float) (darkness * cover));
    }
  }

  private int sample(int along, int step, int place) {
    return along == 0
        ? (place - raster.top) * raster.width + step
        : (step - raster.top) * raster.width + place;
  }

  private int start(int axis) {
    return axis == 0 ? 0 : raster.top;
  }

  private int end(int axis) {
    return axis == 0 ? raster.width : raster.bottom;
  }
}
