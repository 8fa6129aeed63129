package org.overlace.fem;

import org.jspecify.annotations.Nullable;
import org.overlace.geometry.MeshGeometry;
import org.overlace.mesh.Mesh;

/**
 * One part of a structure, discretised.
 *
 * @param index its place in the structure, where a base comes before its patches
 * @param firstFunction the number, in the structure, of its space's first function
 */
public record Body(String name, int index, Space space, MeshGeometry geometry, int firstFunction) {
  /** Within a structure the index tells bodies apart, and is much quicker to compare. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Body body && body.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }

  public Mesh mesh() {
    return space.mesh();
  }

  /** The functions of a cell, numbered in the structure. */
  public int[] functions(int cell) {
    int[] functions = space.functions(cell).clone();
    for (int i = 0; i < functions.length; i++) {
      functions[i] += firstFunction;
    }
    return functions;
  }
}
