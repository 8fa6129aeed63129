package org.overlace.render;

/** The standard views of a solid. */
public enum Direction {
  ISOMETRIC("iso", 30, 30),
  FROM_PLUS_X("+x", 90, 0),
  FROM_MINUS_X("-x", -90, 0),
  FROM_PLUS_Y("+y", 180, 0),
  FROM_MINUS_Y("-y", 0, 0),
  FROM_PLUS_Z("+z", 0, 90),
  FROM_MINUS_Z("-z", 0, -90);

  private final String word;
  private final double azimuth;
  private final double elevation;

  Direction(String word, double azimuth, double elevation) {
    this.word = word;
    this.azimuth = Math.toRadians(azimuth);
    this.elevation = Math.toRadians(elevation);
  }

  /** The side that the eye is on. */
  public String word() {
    return word;
  }

  /** The view that shows all from here. What is not solid is always seen from +z. */
  public Camera camera(Extent extent) {
    Direction from = extent.isSolid() ? this : FROM_PLUS_Z;
    return new Camera(from.azimuth, from.elevation, new Vector(0, 0, 0), 1, 1).fitted(extent);
  }
}
