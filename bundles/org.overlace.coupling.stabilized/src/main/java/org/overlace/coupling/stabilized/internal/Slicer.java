package org.overlace.coupling.stabilized.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.overlace.fem.Piece;
import org.overlace.fem.Trace;
import org.overlace.geometry.Convex;
import org.overlace.geometry.Plane;
import org.overlace.geometry.Vectors;

/**
 * Cuts a segment of a seam by the cells of a grid. Each simplex is clipped in its barycentric
 * coordinates, which serves those in space and those in a curved cell's reference alike.
 */
final class Slicer {
  /** What passes a plane of the grid by less than this share of a step is not cut by it. */
  private static final double GRAZING = 1e-7;

  private static final double[] UNIT_TRIANGLE = {0, 0, 0, 1, 0, 0, 0, 1, 0};

  private final Grid grid;
  private final Piece piece;
  private final double[] vertices;
  private final int corners;
  private final Map<Long, DoubleArrayList> simplices = new TreeMap<>();

  private Slicer(Grid grid, Trace.Segment segment) {
    this.grid = grid;
    piece = segment.piece();
    vertices = SmoothPiece.vertices(segment);
    corners = piece.dimension() + 1;
  }

  /** The parts of a segment, by the key of their cell. */
  static Map<Long, Trace.Segment> slice(Grid grid, Trace.Segment segment) {
    var slicer = new Slicer(grid, segment);
    Convex unit = Convex.simplex(Arrays.copyOf(UNIT_TRIANGLE, 3 * slicer.corners));
    for (int first = 0; 3 * first < slicer.vertices.length; first += slicer.corners) {
      slicer.cut(unit, first, 0, 0);
    }
    Piece whole = segment.piece();
    var parts = new TreeMap<Long, Trace.Segment>();
    slicer.simplices.forEach(
        (cell, data) -> {
          var part = new Piece(whole.layers(), whole.facet(), whole.form(), data.toDoubleArray());
          parts.put(cell, new Trace.Segment(segment.facet(), segment.otherFacet(), part));
        });
    return parts;
  }

  /** Cuts a part of the simplex that starts at some vertex, along one axis and all later ones. */
  private void cut(Convex part, int first, int axis, long cell) {
    if (axis == grid.axes().size()) {
      keep(part, first, cell);
      return;
    }
    Grid.Axis along = grid.axes().get(axis);
    double start = along.coordinate(Vectors.point(vertices, first));
    var slope = new double[3];
    for (int i = 1; i < corners; i++) {
      slope[i - 1] = along.coordinate(Vectors.point(vertices, first + i)) - start;
    }
    Span span = Span.of(part.vertices(), slope);
    int index = Math.max(0, Math.min(along.count() - 1, (int) (start + span.low() + GRAZING)));
    Convex rest = part;
    while (rest != null && index + 1 < along.count() && index + 1 < start + span.high() - GRAZING) {
      double[] foot =
          Vectors.plus(new double[3], (index + 1 - start) / Vectors.dot(slope, slope), slope);
      Plane plane = Plane.through(foot, Vectors.unit(slope));
      Convex behind = rest.clip(plane);
      if (behind != null) {
        cut(behind, first, axis + 1, cell + index * Grid.stride(axis));
      }
      rest = rest.equals(behind) ? null : rest.clip(plane.flipped());
      index++;
    }
    if (rest != null) {
      cut(rest, first, axis + 1, cell + index * Grid.stride(axis));
    }
  }

  private void keep(Convex part, int first, long cell) {
    double[] places = part.simplices();
    double[] data = piece.data();
    for (int at = 0; at < places.length; at += 3) {
      DoubleArrayList kept = simplices.computeIfAbsent(cell, key -> new DoubleArrayList());
      for (int from = 3 * first; from < 3 * first + 3; from++) {
        double coordinate = data[from];
        for (int i = 1; i < corners; i++) {
          coordinate += places[at + i - 1] * (data[from + 3 * i] - data[from]);
        }
        kept.add(coordinate);
      }
    }
  }
}
