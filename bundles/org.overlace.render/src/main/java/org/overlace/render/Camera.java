package org.overlace.render;

/**
 * An orthographic view, like that of a turntable about the z axis.
 *
 * @param target the point in the middle of the picture
 * @param halfWidth the least distance that shows to either side of the target
 * @param halfHeight the least distance that shows above and below it
 */
public record Camera(
    double azimuth, double elevation, Vector target, double halfWidth, double halfHeight) {
  private static final double MARGIN = 1.07;

  public Vector right() {
    return new Vector(Math.cos(azimuth), Math.sin(azimuth), 0);
  }

  public Vector up() {
    double rise = Math.sin(elevation);
    return new Vector(-Math.sin(azimuth) * rise, Math.cos(azimuth) * rise, Math.cos(elevation));
  }

  /** The direction from the target to the eye. */
  public Vector toward() {
    double level = Math.cos(elevation);
    return new Vector(Math.sin(azimuth) * level, -Math.cos(azimuth) * level, Math.sin(elevation));
  }

  /** The pixels for a unit of length in a picture of this size. */
  public double scale(double width, double height) {
    return Math.min(width / halfWidth, height / halfHeight) / 2;
  }

  /** A point in pixels: x to the right, y down from the top, z from the target to the eye. */
  public Vector project(Vector point, double width, double height) {
    Vector offset = point.plus(-1, target);
    double scale = scale(width, height);
    return new Vector(
        width / 2 + scale * offset.dot(right()),
        height / 2 - scale * offset.dot(up()),
        scale * offset.dot(toward()));
  }

  /** The view from the same direction that just shows the whole scene. */
  public Camera fitted(Extent extent) {
    Interval across = extent.along(right());
    Interval upward = extent.along(up());
    Vector middle =
        new Vector(0, 0, 0)
            .plus(across.middle(), right())
            .plus(upward.middle(), up())
            .plus(extent.along(toward()).middle(), toward());
    double least = 1e-6 * extent.size();
    return new Camera(
        azimuth,
        elevation,
        middle,
        MARGIN * Math.max(least, across.length() / 2),
        MARGIN * Math.max(least, upward.length() / 2));
  }

  /** The view after the structure has turned to the right and tipped forward, in radians. */
  public Camera turned(double rightward, double forward) {
    double tipped = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + forward));
    return new Camera(azimuth - rightward, tipped, target, halfWidth, halfHeight);
  }

  /** The view after the structure has moved right and down, by lengths of the model. */
  public Camera panned(double rightward, double downward) {
    Vector moved = target.plus(-rightward, right()).plus(downward, up());
    return new Camera(azimuth, elevation, moved, halfWidth, halfHeight);
  }

  /** The view magnified about the point that is this far right of the target and below it. */
  public Camera zoomed(double factor, double rightward, double downward) {
    double share = 1 / factor - 1;
    Vector moved = panned(share * rightward, share * downward).target;
    return new Camera(azimuth, elevation, moved, halfWidth / factor, halfHeight / factor);
  }
}
