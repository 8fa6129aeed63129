package org.overlace.fem;

import java.util.Arrays;
import org.overlace.geometry.MeshGeometry;
import org.overlace.mesh.Mesh;

/**
 * One part of a structure, discretised.
 *
 * @param index its place in the structure, where a base comes before its patches
 * @param firstFunction the number, in the structure, of its space's first function
 */
public record Body(String name, int index, Space space, MeshGeometry geometry, int firstFunction) {
  public Mesh mesh() {
    return space.mesh();
  }

  /** The functions of a cell, numbered in the structure. */
  public int[] functions(int cell) {
    int[] own = space.functions(cell);
    var functions = new int[own.length];
    Arrays.setAll(functions, i -> firstFunction + own[i]);
    return functions;
  }
}
