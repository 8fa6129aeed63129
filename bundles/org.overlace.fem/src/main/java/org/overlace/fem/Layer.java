package org.overlace.fem;

import org.jspecify.annotations.Nullable;
import org.overlace.mesh.CellType;

/**
 * A cell of a body, as one of those that share a place in the structure. Layers of one cell are
 * equal.
 *
 * @param sides which part of a cut cell is meant, as {@link Space#sides} names it
 */
public record Layer(Body body, int cell, int sides) {
  /** In the place of sides, where each point is on those that it lies on. */
  public static final int BY_POSITION = -1;

  public Layer(Body body, int cell) {
    this(body, cell, BY_POSITION);
  }

  public Layer onSides(int newSides) {
    return new Layer(body, cell, newSides);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layer layer && layer.cell == cell && layer.body.equals(body);
  }

  @Override
  public int hashCode() {
    return 31 * cell + body.index();
  }

  public CellType type() {
    return body.mesh().type(cell);
  }
}
