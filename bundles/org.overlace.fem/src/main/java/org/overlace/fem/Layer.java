package org.overlace.fem;

import org.jspecify.annotations.Nullable;
import org.overlace.mesh.CellType;

/** A cell of a body, as one of those that share a place in the structure. */
public record Layer(Body body, int cell) {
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
