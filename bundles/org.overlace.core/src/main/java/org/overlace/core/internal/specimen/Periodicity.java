package org.overlace.core.internal.specimen;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.internal.system.SpecimenSystem;
import org.overlace.core.result.Quantity;
import org.overlace.fem.Layer;
import org.overlace.geometry.BoxTree;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;

/** Ties the opposite faces of a specimen's box. */
final class Periodicity {
  private final Substance substance;
  private final Hull hull;
  private final Mesh mesh;
  private final SpecimenSystem system;

  Periodicity(Extent extent, SpecimenSystem system) {
    substance = extent.substance();
    hull = extent.hull();
    mesh = substance.mesh();
    this.system = system;
  }

  void tie() {
    for (int axis = 0; axis < mesh.dimension(); axis++) {
      int[] lower = onFace(axis);
      int[] upper = onFace(3 + axis);
      if (lower.length == 0 || upper.length == 0) {
        throw substance.refusal(
            "has no flat face at both ends of %s, so it cannot be periodic. Mesh a box along the axes, or set 'boundary = dirichlet'."
                .formatted(Quantity.VECTOR.get(axis)));
      }
      var period = new double[3];
      period[axis] = hull.box()[3 + axis] - hull.box()[axis];
      // The search from the upper face finds the facets that only it has.
      partners(upper, lower, Vectors.plus(new double[3], -1, period));
      int[] partners = partners(lower, upper, period);
      var tied = new BitSet();
      for (int i = 0; i < lower.length; i++) {
        tieNodes(lower[i], partners[i], period, tied);
      }
      for (int i = 0; i < lower.length; i++) {
        tieEnrichments(lower[i], partners[i], period);
      }
    }
  }

  private int[] onFace(int face) {
    return Arrays.stream(hull.facets()).filter(facet -> hull.face(facet) == face).toArray();
  }

  private double[] centre(int facet) {
    return Vectors.mean(substance.geometry().points(mesh.facetNodes(facet)));
  }

  private int[] partners(int[] facets, int[] opposite, double[] period) {
    var centres =
        new BoxTree(
            Arrays.stream(opposite)
                .boxed()
                .flatMapToDouble(facet -> Arrays.stream(Boxes.around(centre(facet))))
                .toArray());
    var partners = new int[facets.length];
    for (int i = 0; i < facets.length; i++) {
      double[] across = Vectors.plus(centre(facets[i]), 1, period);
      int[] found = centres.meeting(Boxes.grown(Boxes.around(across), hull.tolerance()));
      if (found.length == 0) {
        throw unmatched("facet", centre(facets[i]));
      }
      partners[i] = opposite[found[0]];
    }
    return partners;
  }

  private ModelException unmatched(String member, double[] place) {
    return substance.refusal(
        "is not meshed alike on opposite faces: the %s at %s has no partner. Make the mesh periodic, or set 'boundary = dirichlet'."
            .formatted(member, Words.vector(place, mesh.dimension())));
  }

  private void tieNodes(int facet, int partner, double[] period, BitSet tied) {
    MeshGeometry geometry = substance.geometry();
    for (int node : mesh.facetNodes(facet)) {
      if (tied.get(node)) {
        continue;
      }
      tied.set(node);
      double[] across = Vectors.plus(geometry.points(node), 1, period);
      int other =
          Arrays.stream(mesh.facetNodes(partner))
              .filter(
                  each -> Vectors.distance(geometry.points(each), across) <= 2 * hull.tolerance())
              .findFirst()
              .orElseThrow(() -> unmatched("node", geometry.points(node)));
      if (system.stiffness(node) > 0 && system.stiffness(other) > 0) {
        system.tie(new int[] {other, node}, new double[] {1, -1});
      }
    }
  }

  /** Enriched functions have no partners by name, so their sums are made equal point by point. */
  private void tieEnrichments(int facet, int partner, double[] period) {
    if (isPlain(facet) && isPlain(partner)) {
      return;
    }
    RimValues.forEach(
        substance,
        new int[] {facet},
        (position, own) -> {
          double[] across = Vectors.plus(position, 1, period);
          var cell = new Layer(substance.part().body(), Mesh.cellOfFacet(partner));
          List<Layer> layers = substance.model().structure().layersAt(across, cell);
          if (layers.isEmpty()) {
            return;
          }
          var jump = new TreeMap<>(own);
          RimValues.enriched(substance, substance.functionsAt(layers.get(0), across), 0)
              .forEach((function, value) -> jump.merge(function, -value, Double::sum));
          if (!jump.isEmpty()) {
            system.tie(
                jump.keySet().stream().mapToInt(Integer::intValue).toArray(),
                jump.values().stream().mapToDouble(Double::doubleValue).toArray());
          }
        });
  }

  private boolean isPlain(int facet) {
    return substance.part().body().space().isIsoparametric(Mesh.cellOfFacet(facet));
  }
}
