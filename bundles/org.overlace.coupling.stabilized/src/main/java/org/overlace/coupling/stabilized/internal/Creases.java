package org.overlace.coupling.stabilized.internal;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.overlace.fem.Seam;
import org.overlace.fem.Trace;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;

/** Splits a seam where it kinks, since the flux jumps there. */
final class Creases {
  /** Where the sides differ, both only stand for a curved surface, and small kinks mean nothing. */
  private static final double OF_FACETED_SURFACE = Math.toRadians(30);

  /** Where they lie on each other, any kink above the rounding of a file is in both. */
  private static final double OF_TIGHT_SEAM = 1e-3;

  private final Trace trace;
  private final Mesh mesh;
  private final CellPoint point;
  private final double leastCosine;
  private final Int2ObjectOpenHashMap<IntArrayList> facetsAt = new Int2ObjectOpenHashMap<>();

  private Creases(Seam seam) {
    trace = seam.secondary();
    mesh = trace.body().mesh();
    point = new CellPoint(mesh);
    leastCosine = Math.cos(seam.isTight() ? OF_TIGHT_SEAM : OF_FACETED_SURFACE);
    for (int facet : trace.facets()) {
      for (int node : mesh.facetNodes(facet)) {
        facetsAt.computeIfAbsent(node, key -> new IntArrayList()).add(facet);
      }
    }
  }

  static List<SmoothPiece> split(Seam seam) {
    var creases = new Creases(seam);
    var seen = new IntOpenHashSet();
    var pieces = new ArrayList<SmoothPiece>();
    for (int facet : seam.secondary().facets()) {
      if (seen.add(facet)) {
        pieces.add(new SmoothPiece(seam.secondary(), creases.grow(facet, seen)));
      }
    }
    return pieces;
  }

  private int[] grow(int seed, IntOpenHashSet seen) {
    IntArrayList members = IntArrayList.of(seed);
    for (int next = 0; next < members.size(); next++) {
      int facet = members.getInt(next);
      for (int node : mesh.facetNodes(facet)) {
        for (int other : facetsAt.get(node).toIntArray()) {
          if (!seen.contains(other)
              && Vectors.dot(normal(facet, node), normal(other, node)) > leastCosine) {
            seen.add(other);
            members.add(other);
          }
        }
      }
    }
    return members.toIntArray();
  }

  /** At a node and not at the centre, since coarse quadratic facets can meet smoothly. */
  private double[] normal(int facet, int node) {
    int cell = Mesh.cellOfFacet(facet);
    point.enter(cell).moveToNode(IntArrayList.wrap(mesh.cellNodes(cell)).indexOf(node));
    double[] normal = ReferenceCell.of(point.type()).plane(Mesh.localFacet(facet)).normal();
    point.toGlobalGradient(normal, 0, normal, 0);
    double length = Vectors.norm(normal);
    // A collapsed corner has no normal of its own.
    return length > 0 && Double.isFinite(length)
        ? Vectors.unit(normal)
        : trace.body().geometry().normal(facet);
  }
}
