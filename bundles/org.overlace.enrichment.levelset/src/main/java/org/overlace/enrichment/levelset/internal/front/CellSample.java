package org.overlace.enrichment.levelset.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Simplices;
import org.overlace.geometry.Vectors;

/**
 * A level set at the points of a cell's lattice. Zero counts as outside.
 *
 * @param positions three coordinates for each point
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CellSample(Lattice lattice, double[] values, double[][] positions) {
  /** Samples the cell that a point is in. */
  static CellSample of(CellField level, CellPoint point, Lattice lattice) {
    int count = lattice.points().size();
    var sample = new CellSample(lattice, new double[count], new double[count][]);
    for (int index = 0; index < count; index++) {
      sample.values[index] = level.value(point.moveTo(lattice.points().get(index), 0));
      sample.positions[index] = point.position().clone();
    }
    return sample;
  }

  /** The sign of a level set that keeps well away from zero in the cell of a point, or else 0. */
  static int distantSign(CellField level, CellPoint point) {
    double least = level.value(point.moveToCentre());
    double most = least;
    for (int local = 0; local < point.type().nodeCount(); local++) {
      double value = level.value(point.moveToNode(local));
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    return Math.max(least, -most) > 2 * (most - least) ? (int) Math.signum(most) : 0;
  }

  boolean isInside(int index) {
    return values[index] < 0;
  }

  boolean isCut() {
    return Arrays.stream(values).anyMatch(value -> value < 0)
        && Arrays.stream(values).anyMatch(value -> value >= 0);
  }

  /** The points, segments or triangles of the zero. */
  List<double[]> facets() {
    var facets = new ArrayList<double[]>();
    for (int[] simplex : lattice.simplices()) {
      int[] in = corners(simplex, true);
      int[] out = corners(simplex, false);
      var crossings = new ArrayList<double[]>();
      for (int from : in) {
        for (int to : out) {
          crossings.add(crossing(from, to));
        }
      }
      if (crossings.size() == 4) {
        facets.add(joined(crossings.subList(0, 3)));
        facets.add(joined(crossings.subList(1, 4)));
      } else if (!crossings.isEmpty()) {
        facets.add(joined(crossings));
      }
    }
    return facets;
  }

  /** The share of the cell that is inside. */
  double insideShare() {
    double inside = 0;
    double whole = 0;
    for (int[] simplex : lattice.simplices()) {
      double[] corners =
          joined(Arrays.stream(simplex).mapToObj(index -> positions[index]).toList());
      double measure = Simplices.measure(simplex.length - 1, corners, 0);
      inside += measure * share(corners(simplex, true), corners(simplex, false));
      whole += measure;
    }
    return inside / whole;
  }

  /** The share of a simplex that is on the side of some of its corners. */
  private double share(int[] own, int[] others) {
    if (own.length == 0) {
      return 0;
    }
    if (own.length == 1) {
      return Arrays.stream(others)
          .mapToDouble(other -> along(own[0], other))
          .reduce(1, (a, b) -> a * b);
    }
    if (others.length < 2) {
      return 1 - share(others, own);
    }
    // A wedge, as three tetrahedra.
    double ac = along(own[0], others[0]);
    double ad = along(own[0], others[1]);
    double bc = along(own[1], others[0]);
    double bd = along(own[1], others[1]);
    return ac * ad + (1 - ac) * ad * bc + (1 - ad) * bc * bd;
  }

  private int[] corners(int[] simplex, boolean inside) {
    return Arrays.stream(simplex).filter(index -> isInside(index) == inside).toArray();
  }

  private double along(int from, int to) {
    return values[from] / (values[from] - values[to]);
  }

  private double[] crossing(int from, int to) {
    return Vectors.plus(
        positions[from], along(from, to), Vectors.minus(positions[to], positions[from]));
  }

  private static double[] joined(List<double[]> points) {
    return points.stream().flatMapToDouble(Arrays::stream).toArray();
  }
}
