package org.overlace.render;

/** Colours the samples of a coat. Each thread has its own. */
final class Shader {
  private static final double AMBIENT = 0.6;
  private static final double DIFFUSE = 0.48;

  /** From the upper left, behind the eye, in the coordinates of the picture. */
  private static final Vector LIGHT = new Vector(-0.28, -0.58, 0.765);

  private final Coat coat;
  private final Projection projection;
  private final boolean isLit;

  // The last triangle, as neighbouring samples mostly share it.
  private int triangle = Raster.NOTHING;
  private int part;
  private double levelAtZero;
  private double levelRateX;
  private double levelRateY;
  private double shade;

  Shader(Coat coat, Projection projection, boolean isLit) {
    this.coat = coat;
    this.projection = projection;
    this.isLit = isLit;
  }

  int colour(int wanted, int column, int row) {
    if (wanted != triangle) {
      enter(wanted);
    }
    double level = levelAtZero + levelRateX * (column + 0.5) + levelRateY * (row + 0.5);
    return Colours.mix(coat.paint().colour(part, level), 0, shade);
  }

  private void enter(int wanted) {
    triangle = wanted;
    float[] places = projection.places;
    float[] levels = coat.levels();
    int a = projection.triangles[3 * triangle];
    int b = projection.triangles[3 * triangle + 1];
    int c = projection.triangles[3 * triangle + 2];
    part = coat.surface().parts()[a];
    double toSecondX = (double) places[3 * b] - places[3 * a];
    double toSecondY = (double) places[3 * b + 1] - places[3 * a + 1];
    double toThirdX = (double) places[3 * c] - places[3 * a];
    double toThirdY = (double) places[3 * c + 1] - places[3 * a + 1];
    double inverse = 1 / (toSecondX * toThirdY - toSecondY * toThirdX);
    double toSecond = (levels[b] - levels[a]) * inverse;
    double toThird = (levels[c] - levels[a]) * inverse;
    levelRateX = toSecond * toThirdY - toThird * toSecondY;
    levelRateY = toThird * toSecondX - toSecond * toThirdX;
    levelAtZero = levels[a] - levelRateX * places[3 * a] - levelRateY * places[3 * a + 1];
    if (isLit) {
      toSecond = (places[3 * b + 2] - places[3 * a + 2]) * inverse;
      toThird = (places[3 * c + 2] - places[3 * a + 2]) * inverse;
      double slopeX = toSecond * toThirdY - toThird * toSecondY;
      double slopeY = toThird * toSecondX - toSecond * toThirdX;
      double facing =
          (LIGHT.z() - slopeX * LIGHT.x() - slopeY * LIGHT.y())
              / Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY);
      shade = Math.max(0, 1 - AMBIENT - DIFFUSE * Math.max(0, facing));
    }
  }
}
