package org.overlace.core.spi;

import org.overlace.core.Words;

/**
 * How far the nodes of a part were moved for a coupling.
 *
 * @param farthest the longest move
 */
public record Moves(int nodes, double farthest) {
  public static final Moves NONE = new Moves(0, 0);

  /** A sentence for a joint's summary. */
  public String sentence() {
    return nodes == 0
        ? "No node was moved."
        : "%s moved, by up to %s."
            .formatted(nodes == 1 ? "1 node was" : nodes + " nodes were", Words.number(farthest));
  }
}
