package org.overlace.core.internal.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.Plane;
import org.overlace.mesh.Mesh;

/**
 * The rim of some cells: their facets on the convex hull, and those that they share with other
 * cells.
 */
final class Hull {
  /** Nodes in files are on a face to this share of the box's diagonal. */
  static final double ON_FACE = 1e-6;

  private final MeshGeometry geometry;
  private final Mesh mesh;
  private final double[] box;
  private final double tolerance;
  private final int[] facets;

  Hull(MeshGeometry geometry, BitSet cells) {
    this.geometry = geometry;
    mesh = geometry.mesh();
    int[] boundary = cells.stream().flatMap(cell -> endingFacets(cell, cells)).toArray();
    double[] nodes =
        geometry.points(
            Arrays.stream(boundary)
                .flatMap(facet -> Arrays.stream(mesh.facetNodes(facet)))
                .distinct()
                .toArray());
    box = Boxes.around(nodes);
    tolerance = ON_FACE * Boxes.diagonal(box);
    facets =
        Arrays.stream(boundary)
            .filter(
                facet ->
                    mesh.topology().neighbour(facet) >= 0
                        || face(facet) >= 0
                        || hasBehind(facet, nodes))
            .toArray();
  }

  private IntStream endingFacets(int cell, BitSet cells) {
    return IntStream.range(0, mesh.type(cell).facetCount())
        .map(local -> Mesh.facet(cell, local))
        .filter(
            facet -> {
              int neighbour = mesh.topology().neighbour(facet);
              return neighbour < 0 || !cells.get(Mesh.cellOfFacet(neighbour));
            });
  }

  private boolean hasBehind(int facet, double[] nodes) {
    Plane plane = geometry.facetPlane(facet);
    // The facets of a faceted curve may be warped.
    double slack =
        tolerance + 0.01 * Boxes.diagonal(Boxes.around(geometry.points(mesh.facetNodes(facet))));
    for (int at = 0; at < nodes.length; at += 3) {
      if (plane.height(nodes, at) > slack) {
        return false;
      }
    }
    return true;
  }

  /** The face of the box that a facet lies in, as an index into the box; or -1. */
  int face(int facet) {
    int[] nodes = mesh.facetNodes(facet);
    for (int face = 0; face < box.length; face++) {
      int axis = face % 3;
      double level = box[face];
      if (axis < mesh.dimension()
          && Arrays.stream(nodes)
              .allMatch(node -> Math.abs(mesh.coordinate(node, axis) - level) <= tolerance)) {
        return face;
      }
    }
    return -1;
  }

  double[] box() {
    return box.clone();
  }

  double tolerance() {
    return tolerance;
  }

  int[] facets() {
    return facets;
  }

  boolean isBox() {
    return Arrays.stream(facets).allMatch(facet -> face(facet) >= 0);
  }

  List<Plane> planes() {
    var planes = new ArrayList<Plane>();
    var faces = new BitSet();
    for (int facet : facets) {
      int face = face(facet);
      if (face < 0 || !faces.get(face)) {
        planes.add(geometry.facetPlane(facet));
      }
      if (face >= 0) {
        faces.set(face);
      }
    }
    return planes;
  }
}
