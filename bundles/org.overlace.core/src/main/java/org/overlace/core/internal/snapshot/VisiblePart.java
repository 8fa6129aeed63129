package org.overlace.core.internal.snapshot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.Simplices;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;

/**
 * The mesh of a part, and how much of each cell belongs to the structure.
 *
 * @param replaced the cells that a patch covers
 * @param remains for each cell that a glue boundary crosses, the simplices in space that are left
 * @param shares for each cell of a glue zone, its share of the energy at its vertices
 */
public record VisiblePart(
    String name,
    MeshGeometry geometry,
    BitSet replaced,
    Map<Integer, double[]> remains,
    Map<Integer, double[]> shares) {

  /** A part that nothing lies on or under. */
  public static VisiblePart whole(String name, Mesh mesh) {
    return new VisiblePart(name, MeshGeometry.coarse(mesh), new BitSet(), Map.of(), Map.of());
  }

  public Mesh mesh() {
    return geometry.mesh();
  }

  /** Whether all of a cell belongs to the structure. */
  public boolean isWhole(int cell) {
    return !replaced.get(cell) && (remains.isEmpty() || !remains.containsKey(cell));
  }

  /** Its share of the energy at a place in a cell, before upper patches take theirs. */
  public double share(int cell, double[] reference) {
    double[] atVertices = shares.get(cell);
    if (atVertices == null) {
      return 1;
    }
    var shapes = new double[atVertices.length];
    mesh().type(cell).linear().shapes(reference, shapes, new double[3 * shapes.length]);
    double share = 0;
    for (int vertex = 0; vertex < shapes.length; vertex++) {
      share += shapes[vertex] * atVertices[vertex];
    }
    return Math.max(0, Math.min(1, share));
  }

  /** Whether a point of a cell is left by the patches. */
  public boolean keeps(int cell, double[] point) {
    double[] simplices = remains.get(cell);
    if (simplices == null) {
      return !replaced.get(cell);
    }
    double rounding = 1e-9 * Boxes.diagonal(geometry.box(cell));
    int length = 3 * (mesh().dimension() + 1);
    for (int at = 0; at < simplices.length; at += length) {
      double[] simplex = Arrays.copyOfRange(simplices, at, at + length);
      if (Vectors.distance(Simplices.nearest(simplex, point), point) <= rounding) {
        return true;
      }
    }
    return false;
  }
}
