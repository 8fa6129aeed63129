package org.overlace.enrichment.levelset.internal.round;

import org.overlace.geometry.Boxes;
import org.overlace.geometry.Vectors;

/** A circle or a sphere. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Ball(double[] centre, double radius) {
  /** From the wall; negative inside. */
  public double distance(double[] point) {
    return Vectors.distance(point, centre) - radius;
  }

  double[] box() {
    return Boxes.grown(Boxes.around(centre), radius);
  }
}
