package org.overlace.core.internal.snapshot;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The structure at the points of one part.
 *
 * @param states the blend in a glue zone, the patch's where it replaces the part, and else its own
 * @param weights the part's share of the energy
 * @param covered the points that lie in a later patch, or in its void
 * @param hidden those of them where the part has no weight left
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
public record Blend(double[] states, double[] weights, BitSet covered, BitSet hidden) {
  /** That of a part which overlaps no other. */
  public static Blend none(double[] own, int points) {
    var weights = new double[points];
    Arrays.fill(weights, 1);
    return new Blend(own, weights, new BitSet(), new BitSet());
  }
}
