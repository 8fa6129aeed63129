package org.overlace.coupling.stabilized.internal;

import java.util.Arrays;
import java.util.List;
import org.overlace.fem.Body;
import org.overlace.fem.Piece;
import org.overlace.fem.Trace;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Vectors;

/** A connected part of a seam that has no crease: one of the paper's Γⱼ. */
final class SmoothPiece {
  private static final double FLAT = 1e-5;

  private final Body body;
  private final int[] facets;
  private final List<Trace.Segment> segments;

  SmoothPiece(Trace trace, int[] facets) {
    this.facets = facets;
    body = trace.body();
    segments = Arrays.stream(facets).mapToObj(trace::segments).flatMap(List::stream).toList();
  }

  List<Trace.Segment> segments() {
    return segments;
  }

  /** That of the surface, which is one less than the parts'. */
  int dimension() {
    return body.mesh().dimension() - 1;
  }

  boolean isFlat() {
    return turn(body.geometry().normal(facets[0])) < FLAT;
  }

  /** How far the facets' normals stray from a direction: about the angle, if that is small. */
  double turn(double[] direction) {
    return Arrays.stream(facets)
        .mapToDouble(facet -> Vectors.distance(body.geometry().normal(facet), direction))
        .max()
        .orElseThrow();
  }

  /** The vertices of a segment's simplices, in space. The array may be lent. */
  static double[] vertices(Trace.Segment segment) {
    Piece piece = segment.piece();
    if (piece.form() == Piece.Form.PHYSICAL) {
      return piece.data();
    }
    CellPoint point = new CellPoint(piece.top().body().mesh()).enter(piece.top().cell());
    var vertices = new double[piece.data().length];
    for (int at = 0; at < vertices.length; at += 3) {
      System.arraycopy(point.moveTo(piece.data(), at).position(), 0, vertices, at, 3);
    }
    return vertices;
  }
}
