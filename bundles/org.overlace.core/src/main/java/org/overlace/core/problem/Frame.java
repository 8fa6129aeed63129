package org.overlace.core.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.keys.Key;
import org.overlace.geometry.Vectors;

/** Right-handed axes, which in a cylindrical frame are radial, tangential and axial. */
public final class Frame {
  /** The key by which a block names one. */
  public static final Key<Frame> KEY =
      Key.named("frame", Frame.class, "The frame whose axes the directions here refer to.")
          .optional("the global axes");

  private static final double PARALLEL = 1e-8;
  private static final double ON_AXIS = 1e-12;

  private final boolean isCylindrical;
  private final double[] origin;
  private final double[] first;
  private final double[] third;

  /**
   * A frame from vectors of three components.
   *
   * @param axis its third axis
   * @param first a direction whose part across that axis is its first; null for the nearest to x
   */
  public Frame(
      boolean isCylindrical,
      double[] origin,
      double[] axis,
      double @Nullable [] first,
      Location location) {
    if (!(Vectors.norm(axis) > 0)) {
      throw new ModelException(location, "The 'axis' of a frame must not be zero.");
    }
    this.isCylindrical = isCylindrical;
    this.origin = origin.clone();
    third = Vectors.unit(axis);
    double[] usual = Math.abs(third[0]) < 0.999 ? new double[] {1, 0, 0} : new double[] {0, 1, 0};
    double[] given = first == null ? usual : first;
    if (!(Vectors.norm(across(given)) > PARALLEL * Vectors.norm(given))) {
      throw new ModelException(location, "'x_axis' must not be zero or parallel to 'axis'.");
    }
    this.first = Vectors.unit(across(given));
  }

  private double[] across(double[] vector) {
    return Vectors.plus(vector, -Vectors.dot(vector, third), third);
  }

  /** The shortest vector from its third axis to a point. */
  public double[] fromAxis(double[] point) {
    return across(Vectors.minus(point, origin));
  }

  public boolean isCylindrical() {
    return isCylindrical;
  }

  /** The names of its axes. */
  public List<String> axisNames() {
    return isCylindrical ? List.of("r", "t", "z") : List.of("x", "y", "z");
  }

  /** Its three unit vectors at a point. On a cylinder's axis they are those of the angle zero. */
  public double[][] axesAt(double[] point) {
    double[] radial = first.clone();
    if (isCylindrical) {
      double[] offset = fromAxis(point);
      if (Vectors.norm(offset) > ON_AXIS * (Vectors.norm(point) + Vectors.norm(origin))) {
        radial = Vectors.unit(offset);
      }
    }
    return new double[][] {radial, Vectors.cross(third, radial), third.clone()};
  }

  /** Refuses a frame whose first axes leave the space of a model with fewer dimensions. */
  public void requireFit(int dimension, Location use) {
    if (dimension == 1) {
      throw new ModelException(use, "A 1D model has no frames.");
    }
    if (dimension == 2 && Math.hypot(third[0], third[1]) > PARALLEL) {
      throw new ModelException(use, "In a 2D model the 'axis' of a frame must be along z.");
    }
  }
}
