package org.overlace.fem;

import org.overlace.mesh.CellType;

/** A cell of a body, as one of those that share a place in the structure. */
public record Layer(Body body, int cell) {
  public CellType type() {
    return body.mesh().type(cell);
  }
}
