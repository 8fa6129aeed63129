package org.overlace.fem;

import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;

/** The degree of the quadrature on a piece. */
final class Degrees {
  /**
   * Past these, by dimension, rules cost more than they give: ghost forces are cancelled anyway.
   */
  private static final int[] MOST_ON_SIMPLICES = {0, 20, 6, 5};

  private static final double STRAIGHT = 1e-9;

  private Degrees() {}

  /**
   * For a whole cell or facet.
   *
   * @param surplus how far to go past the degree of the stiffness of an affine cell
   */
  static int ofWhole(Piece piece, int surplus) {
    Layer layer = piece.top();
    int degree = layer.body().space().degree(layer.cell());
    if (piece.facet() != Piece.CELL) {
      return 2 * degree + 2;
    }
    if (isSimplex(layer.type())) {
      return 2 * degree - 2 + Math.max(surplus, isAffineSimplex(layer) ? 0 : 2);
    }
    // A product rule is exact in each variable, and to an odd degree.
    return 2 * degree + surplus / 2;
  }

  /** For the simplices of a piece: a product of two functions, where the geometry is exact. */
  static int ofSimplices(Piece piece) {
    int degree = 0;
    boolean isExact = true;
    for (Layer layer : piece.layers()) {
      int own = layer.body().space().degree(layer.cell());
      degree = Math.max(degree, isSimplex(layer.type()) ? own : own + layer.type().dimension() - 1);
      isExact &= layer.body().geometry().shards(layer.cell()).length <= 8;
    }
    if (piece.dimension() == 3 && !isExact) {
      // Warped bricks fall into so many small simplices that a short rule is enough.
      return piece.layers().stream().anyMatch(layer -> layer.type().degree() > 1) ? 3 : 2;
    }
    return Math.min(
        2 * degree + (piece.facet() == Piece.CELL ? 0 : 2), MOST_ON_SIMPLICES[piece.dimension()]);
  }

  private static boolean isSimplex(CellType type) {
    return type.vertexCount() == type.dimension() + 1;
  }

  private static boolean isAffineSimplex(Layer layer) {
    CellType type = layer.type();
    Mesh mesh = layer.body().mesh();
    for (int edge = 0; type.degree() > 1 && edge < type.edgeCount(); edge++) {
      int[] nodes = type.edgeNodes(edge);
      double bow = 0;
      double length = 0;
      for (int axis = 0; axis < type.dimension(); axis++) {
        double from = mesh.coordinate(mesh.node(layer.cell(), nodes[0]), axis);
        double to = mesh.coordinate(mesh.node(layer.cell(), nodes[1]), axis);
        bow += Math.abs(from + to - 2 * mesh.coordinate(mesh.node(layer.cell(), nodes[2]), axis));
        length += Math.abs(to - from);
      }
      if (bow > STRAIGHT * length) {
        return false;
      }
    }
    return true;
  }
}
