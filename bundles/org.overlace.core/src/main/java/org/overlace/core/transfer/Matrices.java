package org.overlace.core.transfer;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.fem.Body;
import org.overlace.fem.FacetBases;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.Piece;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Seam;
import org.overlace.fem.Sweep;
import org.overlace.fem.Trace;
import org.overlace.mesh.Mesh;

/** The full matrices of a seam's sides. */
public final class Matrices {
  /** A full operator costs the cube of the number of its nodes. */
  private static final int MOST_NODES = 1500;

  private Matrices() {}

  /** Refuses a seam that is too large for a full operator. */
  public static void requireSmall(Seam seam, Location location) {
    int nodes = Math.max(seam.secondary().nodes().length, seam.primary().nodes().length);
    if (nodes > MOST_NODES) {
      throw new ModelException(
          location,
          ("This tie joins every tied node to every other, and so serves at most %s on a side; here there are %s."
                  + " Use the default method, which has no such limit.")
              .formatted(MOST_NODES, nodes));
    }
  }

  /**
   * The mass matrix of a side's facets, on some of its nodes.
   *
   * @param toAverage whether its rows take the {@link FacetBases#positive} functions, so that each
   *     has a positive sum
   */
  public static DMatrixRMaj mass(Trace trace, int[] nodes, Sweep sweep, boolean toAverage) {
    var mass = new DMatrixRMaj(nodes.length, nodes.length);
    var points = new PiecePoints(sweep.stack(), sweep.media());
    Body body = trace.body();
    boolean isRadial = sweep.media().section(body).isRadial();
    for (int facet : trace.facets()) {
      var cell = new Layer(body, Mesh.cellOfFacet(facet));
      int side = Mesh.localFacet(facet);
      DMatrixRMaj local =
          facetMass(points.load(Piece.whole(cell, side)), cell.type().facetNodes(side), isRadial);
      if (toAverage) {
        DMatrixRMaj basis = FacetBases.positive(cell.type().facetType(side), isRadial);
        local = CommonOps_DDRM.mult(basis, local, null);
      }
      int[] places =
          Arrays.stream(body.mesh().facetNodes(facet))
              .map(node -> Arrays.binarySearch(nodes, node))
              .toArray();
      for (int i = 0; i < local.getNumElements(); i++) {
        if (places[i / places.length] >= 0 && places[i % places.length] >= 0) {
          mass.add(places[i / places.length], places[i % places.length], local.get(i));
        }
      }
    }
    return mass;
  }

  private static DMatrixRMaj facetMass(PiecePoints points, int[] locals, boolean isRadial) {
    var mass = new DMatrixRMaj(locals.length, locals.length);
    LayerPoints layer = points.layers().get(0);
    for (int point = 0; point < points.count(); point++) {
      // A thickness stays out, since what crosses is the force along a unit of the seam.
      double weight = points.measure(point) * (isRadial ? layer.section(point) : 1);
      for (int i = 0; i < locals.length; i++) {
        for (int j = 0; j < locals.length; j++) {
          mass.add(
              i,
              j,
              weight * layer.jets().value(point, locals[i]) * layer.jets().value(point, locals[j]));
        }
      }
    }
    return mass;
  }

  /** A⁻¹ B. */
  public static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b, Location location) {
    var x = new DMatrixRMaj(a.numCols, b.numCols);
    if (!CommonOps_DDRM.solve(a, b, x) || !Arrays.stream(x.getData()).allMatch(Double::isFinite)) {
      throw new ModelException(
          location, "The operator of this tie is singular. Use the default method.");
    }
    return x;
  }
}
