package org.overlace.physics.elasticity.internal;

import java.util.Arrays;
import org.overlace.core.spi.Planar;

/** How a displacement of one, two or three components strains a solid. */
enum Kinematics {
  BAR(1, 1, 2, 3, 4, 5),
  PLANE_STRESS(2, 2, 4, 5),
  PLANE_STRAIN(2),
  AXISYMMETRIC(2),
  SOLID(3);

  /** The place of the hoop strain, which is zz. */
  static final int HOOP = 2;

  private final int dimension;
  private final int relaxed;

  Kinematics(int dimension, int... stressFree) {
    this.dimension = dimension;
    relaxed = Arrays.stream(stressFree).map(place -> 1 << place).sum();
  }

  static Kinematics of(int dimension, String plane) {
    if (dimension != 2) {
      return dimension == 1 ? BAR : SOLID;
    }
    return switch (plane) {
      case Planar.STRAIN -> PLANE_STRAIN;
      case Planar.AXISYMMETRIC -> AXISYMMETRIC;
      default -> PLANE_STRESS;
    };
  }

  int dimension() {
    return dimension;
  }

  /** Whether a strain component is free to take the value that leaves its stress zero. */
  boolean isRelaxed(int place) {
    return (relaxed >> place & 1) != 0;
  }

  /** The strain component that an entry of a jet adds to, or -1. */
  int place(int entry) {
    int component = entry / (dimension + 1);
    int slot = entry % (dimension + 1);
    if (slot < dimension) {
      return Voigt.place(component, slot);
    }
    return this == AXISYMMETRIC && component == 0 ? HOOP : -1;
  }

  /** The factor that it adds with. */
  double factor(int entry, double[] point) {
    return entry % (dimension + 1) < dimension ? 1 : 1 / point[0];
  }
}
