package org.overlace.core.internal.snapshot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.overlace.fem.Body;
import org.overlace.fem.Layer;
import org.overlace.fem.Overlay;
import org.overlace.fem.Piece;
import org.overlace.fem.Stack;
import org.overlace.fem.Structure;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Cover;

/** Parts that fill a structure once. A base comes before its patches. */
public record VisibleStructure(List<VisiblePart> parts) {
  /** A place in a cell of a part, which has this weight in the structure there. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Spot(int part, int cell, double[] reference, double weight) {}

  /** What is left of each body where patches lie on it. */
  public static VisibleStructure of(Structure structure) {
    Map<Layer, List<Piece>> pieces =
        structure.mixed().stream().collect(Collectors.groupingBy(Piece::top));
    return new VisibleStructure(
        structure.stack().bodies().stream().map(body -> part(structure, body, pieces)).toList());
  }

  private static VisiblePart part(Structure structure, Body body, Map<Layer, List<Piece>> pieces) {
    Stack stack = structure.stack();
    var part =
        new VisiblePart(
            body.name(), body.geometry(), new BitSet(), new TreeMap<>(), new TreeMap<>());
    boolean isAlone = stack.over(body).isEmpty() && stack.under(body).isEmpty();
    for (int cell = 0; !isAlone && cell < body.mesh().cellCount(); cell++) {
      var layer = new Layer(body, cell);
      List<Cover.Side> sides =
          stack.over(body).stream().map(overlay -> stack.side(layer, overlay)).toList();
      if (sides.contains(Cover.Side.COVERED)) {
        part.replaced().set(cell);
      } else if (sides.contains(Cover.Side.CUT) && !structure.isPlain(layer)) {
        part.remains().put(cell, simplices(pieces.getOrDefault(layer, List.of())));
      }
      Overlay zone = stack.blending(layer);
      if (zone != null) {
        var shares = new double[layer.type().vertexCount()];
        Arrays.setAll(shares, vertex -> zone.share().at(layer.cell(), vertex));
        part.shares().put(cell, shares);
      }
    }
    return part;
  }

  private static double[] simplices(List<Piece> ofCutCell) {
    return ofCutCell.stream().flatMapToDouble(piece -> Arrays.stream(piece.data())).toArray();
  }

  public int dimension() {
    return parts.get(0).mesh().dimension();
  }

  /** The box around all nodes. */
  public double[] box() {
    return Boxes.around(
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.geometry().box())).toArray());
  }

  /** The parts at a point, from the top down; none in a void or outside the structure. */
  public List<Spot> spotsAt(double[] point) {
    // A curved boundary may pass just beside a point that is meant to be on it.
    for (boolean exactly : new boolean[] {true, false}) {
      for (int index = parts.size() - 1; index >= 0; index--) {
        VisiblePart part = parts.get(index);
        int cell = exactly ? part.geometry().locate(point) : part.geometry().locateNear(point);
        if (cell >= 0 && part.keeps(cell, point)) {
          return spotsAt(point, index, cell);
        }
      }
    }
    return List.of();
  }

  /** The same, for a point that is known to lie in what is left of a cell. */
  public List<Spot> spotsAt(double[] point, int topPart, int topCell) {
    var spots = new ArrayList<Spot>();
    double left = 1;
    for (int index = topPart; index >= 0 && left > 0; index--) {
      VisiblePart part = parts.get(index);
      int cell = index == topPart ? topCell : part.geometry().locateNear(point);
      if (cell >= 0) {
        var place = new CellPoint(part.mesh()).enter(cell);
        place.reach(point);
        double weight = left * part.share(cell, place.reference());
        spots.add(new Spot(index, cell, place.reference(), weight));
        left -= weight;
      }
    }
    // Where a patch sticks out, nothing lies under it to take the rest.
    Spot lowest = spots.remove(spots.size() - 1);
    spots.add(new Spot(lowest.part(), lowest.cell(), lowest.reference(), lowest.weight() + left));
    return spots;
  }
}
