package org.overlace.core.internal.specimen;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.overlace.fem.Jets;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.Piece;
import org.overlace.fem.PiecePoints;
import org.overlace.geometry.Boxes;

/** The values that a specimen's enriched functions take on facets. */
final class RimValues {
  /** A value below this share of what the gradient gives across a cell is zero. */
  private static final double ROUNDING = 1e-8;

  private RimValues() {}

  /** Visits the quadrature points of some facets, one at a time, with the values by function. */
  static void forEach(
      Substance substance, int[] facets, BiConsumer<double[], Map<Integer, Double>> visitor) {
    for (Piece whole : substance.footprint().onFacets(facets)) {
      substance
          .model()
          .sweep()
          .forEach(
              List.of(whole),
              (lane, piece) -> {
                PiecePoints points = lane.points().load(piece);
                for (int point = 0; point < points.count(); point++) {
                  visitor.accept(
                      points.position(point, new double[3]),
                      enriched(substance, points.layers().get(0), point));
                }
              });
    }
  }

  /** The values of the functions that are no node's own and are not zero at a point. */
  static Map<Integer, Double> enriched(Substance substance, LayerPoints layer, int point) {
    double size = Boxes.diagonal(substance.geometry().box(layer.layer().cell()));
    Jets jets = layer.jets();
    var values = new TreeMap<Integer, Double>();
    for (int local = 0; local < jets.functions(); local++) {
      double slope = 0;
      for (int axis = 0; axis < jets.slots() - 1; axis++) {
        slope += Math.abs(jets.get(point, axis, local));
      }
      int function = layer.functions()[local];
      if (!substance.model().isNodal(function)
          && Math.abs(jets.value(point, local)) > ROUNDING * slope * size) {
        values.put(function, jets.value(point, local));
      }
    }
    return values;
  }
}
