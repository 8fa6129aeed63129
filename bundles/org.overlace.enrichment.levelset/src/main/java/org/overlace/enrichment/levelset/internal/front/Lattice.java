package org.overlace.enrichment.levelset.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;

/**
 * Small simplices that fill a reference cell, and agree with those of its neighbours. A level set
 * counts as linear in each.
 *
 * @param points reference coordinates
 * @param simplices the indices of each one's points
 */
record Lattice(List<double[]> points, List<int[]> simplices) {
  private static final Map<List<Object>, Lattice> KNOWN = new ConcurrentHashMap<>();

  /** One for finding a front and the points near it. */
  static Lattice coarse(CellType type) {
    return of(type, type.dimension() == 3 ? type.degree() - 1 : type.degree());
  }

  /** One for measuring. */
  static Lattice fine(CellType type) {
    return of(type, type.dimension() == 3 ? 1 : 3);
  }

  private static Lattice of(CellType type, int halvings) {
    return KNOWN.computeIfAbsent(List.of(type, halvings), key -> divide(type, halvings));
  }

  private static Lattice divide(CellType type, int halvings) {
    var points = new ArrayList<double[]>();
    var simplices = new ArrayList<int[]>();
    for (double[] simplex : ReferenceCell.of(type).simplices(-1, halvings)) {
      var corners = new int[simplex.length / 3];
      Arrays.setAll(corners, corner -> indexOf(Vectors.point(simplex, corner), points));
      simplices.add(corners);
    }
    return new Lattice(points, simplices);
  }

  private static int indexOf(double[] point, List<double[]> points) {
    for (int index = 0; index < points.size(); index++) {
      if (Vectors.distance(points.get(index), point) < 1e-9) {
        return index;
      }
    }
    points.add(point);
    return points.size() - 1;
  }
}
