package org.overlace.enrichment.wedge.internal;

import java.util.ArrayList;
import java.util.Optional;
import org.overlace.core.enrich.Site;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.Surface;
import org.overlace.geometry.Vectors;

/**
 * A wedge of material, with right-handed unit axes.
 *
 * @param bisector from the tip into the material
 * @param angle that of the material
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Wedge(double[] tip, double[] bisector, double[] axis, double angle) {
  private static final double COINCIDENT = 1e-4;
  private static final double PARALLEL = 1e-3;

  double[] across() {
    return Vectors.cross(axis, bisector);
  }

  /** The angle of a position from the bisector. */
  double theta(double[] position) {
    double[] offset = Vectors.minus(position, tip);
    return Math.atan2(Vectors.dot(offset, across()), Vectors.dot(offset, bisector));
  }

  /** The wedge that the boundary of a mesh has at a point, if one or two flat faces meet there. */
  static Optional<Wedge> at(double[] tip, Site site) {
    MeshGeometry geometry = site.geometry();
    double size = site.cellSize(tip);
    var normals = new ArrayList<double[]>();
    for (int facet :
        geometry.boundaryFacetsAt(site.mesh().cellNodes(geometry.locateNearest(tip)))) {
      double[] normal = geometry.normal(facet);
      if (new Surface(geometry, new int[] {facet}).nearest(tip, COINCIDENT * size) != null
          && normals.stream().allMatch(known -> Vectors.distance(known, normal) > PARALLEL)) {
        normals.add(normal);
      }
    }
    boolean isPlane = site.mesh().dimension() == 2;
    if (normals.size() == 1 && isPlane) {
      return Optional.of(
          new Wedge(
              tip,
              Vectors.plus(new double[3], -1, normals.get(0)),
              new double[] {0, 0, 1},
              Math.PI));
    }
    if (normals.size() != 2 || Vectors.dot(normals.get(0), normals.get(1)) < PARALLEL - 1) {
      return Optional.empty();
    }
    double[] first = normals.get(0);
    double[] second = normals.get(1);
    boolean isReentrant =
        geometry.locate(Vectors.plus(tip, size / 10, Vectors.unit(Vectors.minus(first, second))))
            >= 0;
    double turn = Math.acos(Vectors.dot(first, second));
    return Optional.of(
        new Wedge(
            tip,
            Vectors.unit(Vectors.minus(Vectors.minus(new double[3], first), second)),
            isPlane ? new double[] {0, 0, 1} : Vectors.unit(Vectors.cross(first, second)),
            Math.PI + (isReentrant ? turn : -turn)));
  }
}
