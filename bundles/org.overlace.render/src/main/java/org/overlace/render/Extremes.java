package org.overlace.render;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.overlace.core.internal.snapshot.PartValues;
import org.overlace.core.internal.snapshot.Snapshot;

/** The least and the greatest value of a field at the nodes that belong to the structure. */
record Extremes(Interval range, @Nullable Node least, @Nullable Node greatest) {
  /** A variation that is this small beside the quantity's size is the solver's rounding. */
  private static final double ROUNDING = 1e-8;

  /** A local node of a cell of a part. */
  record Node(int part, int cell, int local) {}

  /** Collects finite values. */
  static final class Finder {
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double magnitude;
    private @Nullable Node least;
    private @Nullable Node greatest;

    /** Takes a value, and the size of the whole quantity, of which it may be a vanishing part. */
    void add(double value, double size, int part, int cell, int local) {
      if (!Double.isFinite(value)) {
        return;
      }
      magnitude = size > magnitude ? size : magnitude;
      if (value < min) {
        min = value;
        least = new Node(part, cell, local);
      }
      if (value > max) {
        max = value;
        greatest = new Node(part, cell, local);
      }
    }

    /** A field that is constant has no places. */
    Extremes found() {
      Interval found = least == null ? new Interval(0, 0) : new Interval(min, max);
      double noise = ROUNDING * Math.max(magnitude, Math.abs(found.middle()));
      if (found.length() > noise) {
        return new Extremes(
            new Interval(denoised(min, noise), denoised(max, noise)), least, greatest);
      }
      double constant = denoised(found.middle(), noise);
      return new Extremes(new Interval(constant, constant), null, null);
    }

    private static double denoised(double value, double noise) {
      return Math.abs(value) <= noise / 2 ? 0 : value;
    }
  }

  /** Those on the parts that a view shows, inside them too. */
  static Extremes of(Snapshot snapshot, Component component, boolean averaged, View view) {
    var finder = new Finder();
    var state = new double[snapshot.stateSize()];
    for (int index = 0; index < snapshot.parts().size(); index++) {
      PartValues part = snapshot.parts().get(index);
      var seen = (BitSet) part.blend().covered().clone();
      for (int cell = 0; view.shows(part.visible()) && cell < part.mesh().cellCount(); cell++) {
        for (int local = 0;
            !part.isReplaced(cell) && local < part.mesh().type(cell).nodeCount();
            local++) {
          int point = part.point(cell, local);
          if (!seen.get(point)) {
            seen.set(point, averaged);
            Arrays.fill(state, 0);
            part.addPictured(cell, local, 1, averaged, state);
            finder.add(component.value(state), component.magnitude(state), index, cell, local);
          }
        }
      }
    }
    return finder.found();
  }
}
