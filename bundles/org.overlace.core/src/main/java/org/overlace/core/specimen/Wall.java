package org.overlace.core.specimen;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.overlace.geometry.Surface;

/** Facets that face about the same way, on which some components of a field must vanish. */
record Wall(Set<Integer> components, List<Integer> facets, Surface surface) {
  /** A position within this share of a layer's width is on the wall. */
  static final double ROUNDING = 1e-7;

  /** Those of this many functions that must vanish, where each run of some of them is one field. */
  IntStream closedAmong(int functions, int ofField) {
    return IntStream.range(0, functions)
        .filter(function -> components.contains(function % ofField));
  }
}
