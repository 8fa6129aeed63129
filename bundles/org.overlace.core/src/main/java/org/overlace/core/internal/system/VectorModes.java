package org.overlace.core.internal.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.overlace.core.internal.PartModel;
import org.overlace.core.internal.enrich.EnrichedSpace;
import org.overlace.core.spi.Constraint;

/**
 * Gives each vector function of an enriched space one unknown. The space has a scalar function for
 * each of its components; each keeps the unknown of that component alone, and those are made equal.
 */
final class VectorModes {
  private VectorModes() {}

  /** The added functions of a node that have an unknown in a component. */
  static IntStream active(EnrichedSpace space, int node, int component) {
    int scalarsEnd = space.vectors(node).findFirst().orElse(space.firstAdded(node + 1));
    return IntStream.concat(
        IntStream.range(space.firstAdded(node), scalarsEnd),
        space.vectors(node).map(first -> first + component));
  }

  /** The stiffness must be assembled, as it tells which components a vector has. */
  static void join(LinearSystem system) {
    for (PartModel part : system.model().parts()) {
      if (part.body().space() instanceof EnrichedSpace space) {
        LinearSystem.Terms terms = system.newTerms();
        IntStream.range(0, space.mesh().nodeCount())
            .flatMap(space::vectors)
            .forEach(first -> join(system, terms, part.body().firstFunction() + first));
      }
    }
  }

  private static void join(LinearSystem system, LinearSystem.Terms terms, int first) {
    int components = system.components();
    var own = new ArrayList<Integer>();
    for (int i = 0; i < components * components; i++) {
      int unknown = first * components + i;
      if (i % (components + 1) != 0) {
        system.discard(unknown);
      } else if (system.stiffness().diagonal(unknown) != 0) {
        own.add(unknown);
      }
    }
    own.sort(Comparator.comparingDouble(unknown -> -system.stiffness().diagonal(unknown)));
    for (int i = 1; i < own.size(); i++) {
      terms.constrain(
          Constraint.of(own.get(i), new int[] {own.get(i), own.get(0)}, new double[] {1, -1}));
    }
  }
}
