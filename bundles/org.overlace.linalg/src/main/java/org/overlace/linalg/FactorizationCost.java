package org.overlace.linalg;

import org.overlace.linalg.internal.ordering.FillEstimate;
import org.overlace.runtime.Work;

/**
 * What {@link Multifrontal} would spend on a system, to within a small factor.
 *
 * @param operations additions and multiplications
 * @param entries the numbers in the factors
 */
public record FactorizationCost(double operations, double entries) {
  /** Estimates the cost in about the time of a few products with the matrix. */
  public static FactorizationCost of(NodalSystem system, Work work) {
    int nodes = system.nodes();
    int size = system.matrix().blockSize();
    var weights = new int[nodes];
    for (int unknown = 0; unknown < system.isActive().length; unknown++) {
      int node = unknown / size;
      weights[node < nodes ? node : system.hosts()[node - nodes]] +=
          system.isActive()[unknown] ? 1 : 0;
    }
    FactorizationCost triangle = FillEstimate.of(system.matrix(), system.points(), weights, work);
    int triangles = system.isSymmetric() ? 1 : 2;
    return new FactorizationCost(triangles * triangle.operations, triangles * triangle.entries);
  }
}
