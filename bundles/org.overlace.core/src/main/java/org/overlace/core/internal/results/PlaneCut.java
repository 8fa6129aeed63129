package org.overlace.core.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.internal.enrich.Division;
import org.overlace.fem.Layer;
import org.overlace.fem.Piece;
import org.overlace.fem.Rule;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Simplices;
import org.overlace.geometry.Vectors;

/** The quadrature points where a plane cuts some pieces of a structure. */
final class PlaneCut {
  private static final int DEGREE = 4;
  private static final double ON_PLANE = 1e-9;

  /** A point, with its share of the cut's length or area. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Spot(List<Layer> layers, double[] position, double measure) {}

  private final double[] origin;
  private final double[] normal;
  private final int dimension;
  private final Rule rule;
  private final List<Spot> spots = new ArrayList<>();

  private PlaneCut(double[] origin, double[] normal, int dimension) {
    this.origin = origin;
    this.normal = normal;
    this.dimension = dimension;
    rule = Rule.onSimplex(dimension - 1, DEGREE);
  }

  /** A plane along faces of cells takes those behind it, or else those in front. */
  static List<Spot> of(List<Piece> pieces, double[] origin, double[] normal, int dimension) {
    var behind = new PlaneCut(origin, Vectors.plus(new double[3], -1, normal), dimension);
    pieces.forEach(behind::cut);
    if (!behind.spots.isEmpty()) {
      return behind.spots;
    }
    var ahead = new PlaneCut(origin, normal, dimension);
    pieces.forEach(ahead::cut);
    return ahead.spots;
  }

  private double height(double[] point) {
    return Vectors.dot(Vectors.minus(point, origin), normal);
  }

  private void cut(Piece piece) {
    double[] box = piece.top().body().geometry().box(piece.top().cell());
    double size = Boxes.diagonal(box);
    if (Math.abs(height(Vectors.mean(box))) > size) {
      return;
    }
    int before = spots.size();
    double[] simplices = simplices(piece);
    for (int first = 0; first < simplices.length / 3; first += dimension + 1) {
      var above = new ArrayList<double[]>();
      var below = new ArrayList<double[]>();
      for (int vertex = first; vertex <= first + dimension; vertex++) {
        double[] point = Vectors.point(simplices, vertex);
        (height(point) > ON_PLANE * size ? above : below).add(point);
      }
      // Of four crossings in this order, the first three and the last three tile the cut.
      double[] crossings =
          above.stream()
              .flatMap(top -> below.stream().map(bottom -> crossing(top, bottom)))
              .flatMapToDouble(Arrays::stream)
              .toArray();
      for (int at = 0; at + 3 * dimension <= crossings.length; at += 3) {
        add(piece, crossings, at, Math.pow(size, dimension - 1));
      }
    }
    if (spots.size() > before && Division.isSpecial(piece)) {
      throw new ModelException(
          Location.NONE,
          "This section runs through enriched or cut cells, which it cannot integrate. Move it.");
    }
  }

  private double[] crossing(double[] top, double[] bottom) {
    double share = Math.min(1, height(top) / (height(top) - height(bottom)));
    return Vectors.plus(top, share, Vectors.minus(bottom, top));
  }

  private void add(Piece piece, double[] simplex, int at, double scale) {
    double measure = Simplices.measure(dimension - 1, simplex, at);
    for (int point = 0; point < rule.size() && measure > ON_PLANE * scale; point++) {
      var position = new double[3];
      rule.place(point, dimension - 1, simplex, at, position);
      spots.add(new Spot(piece.layers(), position, measure * rule.weights()[point]));
    }
  }

  private static double[] simplices(Piece piece) {
    Layer top = piece.top();
    if (piece.form() == Piece.Form.WHOLE) {
      return Arrays.stream(top.body().geometry().shards(top.cell()))
          .flatMapToDouble(shard -> Arrays.stream(shard.body().simplices()))
          .toArray();
    }
    double[] points = piece.data().clone();
    if (piece.form() == Piece.Form.REFERENCE) {
      CellPoint place = new CellPoint(top.body().mesh()).enter(top.cell());
      for (int at = 0; at < points.length; at += 3) {
        System.arraycopy(place.moveTo(piece.data(), at).position(), 0, points, at, 3);
      }
    }
    return points;
  }
}
