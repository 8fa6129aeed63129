package org.overlace.core.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Balances a load on a structure that nothing holds, by the least forces on all its unknowns. Pins
 * would take the same excess at single nodes, and show it as a false stress.
 */
final class Relief {

  /** The free motions, orthonormal. */
  private final List<double[]> motions = new ArrayList<>();

  Relief(LinearSystem system, FreeMotions free) {
    for (FreeMotions.Mechanism mechanism : free.mechanisms()) {
      for (double[] amounts : mechanism.basis()) {
        var motion = new double[system.bodyFunctions() * system.components()];
        Arrays.setAll(motion, i -> system.isFixed(i) ? 0 : free.value(mechanism, amounts, i));
        balance(motion);
        double length = Math.sqrt(dot(motion, motion));
        if (length > 0) {
          Arrays.setAll(motion, i -> motion[i] / length);
          motions.add(motion);
        }
      }
    }
  }

  /** Takes from some forces their work on every free motion. */
  void balance(double[] forces) {
    for (double[] motion : motions) {
      double work = dot(motion, forces);
      Arrays.setAll(forces, i -> forces[i] - work * motion[i]);
    }
  }

  private static double dot(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(i -> first[i] * second[i]).sum();
  }
}
