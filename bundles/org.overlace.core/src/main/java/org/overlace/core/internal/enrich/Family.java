package org.overlace.core.internal.enrich;

import java.util.BitSet;
import org.overlace.core.Location;
import org.overlace.core.enrich.LocalSpace;
import org.overlace.mesh.Mesh;

/**
 * A local space, placed on a mesh.
 *
 * @param cut the index of its detail's cut, or −1
 * @param vertices those that it enriches
 */
record Family(LocalSpace space, int cut, BitSet vertices, Location location) {

  boolean reaches(Mesh mesh, int cell) {
    for (int local = 0; local < mesh.type(cell).vertexCount(); local++) {
      if (vertices.get(mesh.node(cell, local))) {
        return true;
      }
    }
    return false;
  }

  /** The degree of its products with the vertices' functions, in a cell of this degree. */
  int degree(int ofCell) {
    return 1 + Math.max(space.degree(), space.isStable() ? ofCell : 0);
  }
}
