package org.overlace.geometry;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A convex part of a cell or of a facet. A cell with flat faces is one shard; a curved one is many
 * simplices with straight sides.
 */
public final class Shard {
  private final Convex body;
  private final Plane[] planes;
  private final double[] box;
  private final double @Nullable [] reference;

  Shard(Convex body, Plane[] planes, double @Nullable [] reference) {
    this.body = body;
    this.planes = planes;
    this.box = body.box();
    this.reference = reference;
  }

  public Convex body() {
    return body;
  }

  /**
   * For a cell, the planes that bound the shard; for a facet, the one that it lies in. The array is
   * lent.
   */
  public Plane[] planes() {
    return planes;
  }

  double[] box() {
    return box;
  }

  /** The outward normal of a facet's shard. */
  public double[] normal() {
    return planes[0].normal();
  }

  /** Whether it is the cell's true shape, and not a straight stand-in for part of a curved one. */
  public boolean isExact() {
    return reference == null;
  }

  /** Takes points of a shard that is not exact to the reference cell, by its linear map. */
  public double[] toReference(double[] points) {
    double[] corners = Objects.requireNonNull(reference, "an exact shard has no linear map");
    var mapped = new double[points.length];
    for (int i = 0; 3 * i < points.length; i++) {
      double[] weights = Simplices.barycentric(body.vertices(), Vectors.point(points, i));
      System.arraycopy(Simplices.combine(corners, weights), 0, mapped, 3 * i, 3);
    }
    return mapped;
  }

  boolean contains(double[] point) {
    for (Plane plane : planes) {
      if (plane.height(point, 0) > body.tolerance) {
        return false;
      }
    }
    return true;
  }
}
