package org.overlace.core.enrich;

import java.util.Optional;
import org.overlace.fem.Law;

/**
 * The two constants of an isotropic elastic law. In plane stress they are those that act in the
 * plane.
 */
public record Lame(double lambda, double mu) {
  private static final double ISOTROPIC = 1e-6;

  /** Those of a law for displacements at a point; empty if it is not isotropic. */
  public static Optional<Lame> of(Law law, int dimension, double[] point) {
    int slots = dimension + 1;
    int size = dimension * slots;
    var tangent = new double[size * size];
    law.tangent(point, tangent);
    var lame = new Lame(tangent[slots + 1], tangent[size + 1]);
    for (int entry = 0; entry < tangent.length; entry++) {
      int i = entry / size / slots;
      int j = entry / size % slots;
      int k = entry % size / slots;
      int l = entry % slots;
      if (j < dimension
          && l < dimension
          && Math.abs(tangent[entry] - lame.entry(i, j, k, l)) > ISOTROPIC * tangent[0]) {
        return Optional.empty();
      }
    }
    return Optional.of(lame);
  }

  private double entry(int i, int j, int k, int l) {
    return (i == j && k == l ? lambda : 0)
        + (i == k && j == l ? mu : 0)
        + (i == l && j == k ? mu : 0);
  }

  /** Kolosov's κ: 3 − 4ν, or (3 − ν) / (1 + ν) in plane stress. */
  public double kolosov() {
    return (lambda + 3 * mu) / (lambda + mu);
  }
}
