package org.overlace.core.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.overlace.core.enrich.Cut;
import org.overlace.core.enrich.Solved;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.internal.Selection;
import org.overlace.core.internal.enrich.EnrichedSpace;
import org.overlace.core.internal.system.Statics;
import org.overlace.core.spi.Medium;
import org.overlace.core.spi.Source;
import org.overlace.fem.Body;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.Piece;
import org.overlace.fem.PiecePoints;

/** The solution on an enriched part, as the gauge of one detail sees it. */
final class SolvedPart implements Solved {
  private static final int SURPLUS = 4;

  private final Discretisation model;
  private final Body body;
  private final EnrichedSpace space;
  private final int cut;
  private final double[] unknowns;
  private final List<BodyLoad> bodyLoads = new ArrayList<>();

  private record BodyLoad(Body body, BitSet cells, Source.Intensity intensity) {}

  SolvedPart(Statics statics, Body body, EnrichedSpace space, int cut, double[] unknowns) {
    this.body = body;
    this.space = space;
    this.cut = cut;
    this.unknowns = unknowns;
    model = statics.system().model();
    statics
        .loads()
        .forEachInVolume(
            (region, intensity) ->
                bodyLoads.add(
                    new BodyLoad(
                        model.part(region.part()).body(),
                        Selection.bits(region.cells()),
                        intensity)));
  }

  @Override
  public void forEachPoint(int cell, Consumer<Point> visitor) {
    Piece whole = Piece.whole(new Layer(body, cell), Piece.CELL);
    visit(Objects.requireNonNullElse(model.divide(whole), List.of(whole)), visitor);
  }

  @Override
  public void forEachFacePoint(int cell, Consumer<Point> visitor) {
    visit(
        space.details().quadrature().facePoints(cell, cut).entrySet().stream()
            .map(
                phase ->
                    new Piece(
                        List.of(new Layer(body, cell, phase.getKey())),
                        Piece.CELL,
                        Piece.Form.POINT,
                        phase.getValue()))
            .toList(),
        visitor);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record At(
      double[] position,
      double[] reference,
      double measure,
      int side,
      double[] normal,
      double[] jet)
      implements Point {}

  private void visit(List<Piece> pieces, Consumer<Point> visitor) {
    var points = new PiecePoints(model.structure().stack(), model);
    var jet = new double[model.components() * (body.mesh().dimension() + 1)];
    var position = new double[3];
    var normal = new double[3];
    for (Piece piece : pieces) {
      LayerPoints layer = points.load(piece, SURPLUS).layers().get(0);
      int bit = space.cuts().bit(cut, piece.top().cell());
      int side = (piece.top().sides() & bit) == 0 ? Integer.signum(bit) : -1;
      for (int point = 0; point < points.count(); point++) {
        layer.fieldJet(point, unknowns, model.components(), jet);
        visitor.accept(
            new At(
                points.position(point, position),
                layer.reference(point),
                points.measure(point),
                side,
                points.normal(point, normal),
                jet));
      }
    }
  }

  @Override
  public boolean isClear(int cell) {
    return model.structure().isPlain(new Layer(body, cell))
        && !space.cuts().isVoid(cell)
        && Arrays.stream(space.cuts().of(cell))
            .allMatch(other -> other == cut || space.cuts().get(other) instanceof Cut.Kink);
  }

  @Override
  public Medium medium(int cell) {
    return model.law(new Layer(body, cell));
  }

  @Override
  public double[] bodyLoad(int cell, double[] position) {
    var total = new double[model.components()];
    for (BodyLoad load : bodyLoads) {
      boolean isInherited = model.structure().stack().liesOn(body, load.body());
      int loaded = isInherited ? load.body().geometry().locate(position) : cell;
      if ((isInherited || load.body().equals(body)) && loaded >= 0 && load.cells().get(loaded)) {
        Arrays.setAll(total, i -> total[i] + load.intensity().at(i, position, new double[3]));
      }
    }
    return total;
  }
}
