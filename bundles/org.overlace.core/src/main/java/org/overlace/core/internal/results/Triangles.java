package org.overlace.core.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.overlace.core.enrich.Cut;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.internal.cut.CurvedSimplex;
import org.overlace.core.internal.enrich.Division;
import org.overlace.core.internal.enrich.EnrichedSpace;
import org.overlace.core.result.Quantity;
import org.overlace.core.result.Skin;
import org.overlace.fem.Body;
import org.overlace.fem.Layer;
import org.overlace.fem.Piece;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Structure;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Plane;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;

/** The skin of a structure, made from the pieces of its boundary or of its cells. */
final class Triangles implements Skin {
  private static final double ON_EDGE = 1e-7;

  /** A bar is drawn as a strip, this wide for its length. */
  private static final double STRIP = 0.03;

  /** The triangles of one piece. States are in single precision, which a picture does not outdo. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Batch(int part, double[] points, float[] states, BitSet meshEdges) {}

  private final int stateSize;
  private final List<Batch> batches;
  private final double[] points;
  private final int[] parts;
  private final BitSet meshEdges = new BitSet();
  private final double stripWidth;

  Triangles(Discretisation model, Recovery recovery) {
    Structure structure = model.structure();
    stateSize = States.size(model);
    stripWidth = STRIP * Boxes.diagonal(model.parts().get(0).body().geometry().box());
    List<Piece> whole = structure.dimension() == 3 ? structure.boundary() : structure.volume();
    List<Piece> pieces =
        model.isEnriched()
            ? Stream.concat(whole.stream().flatMap(Triangles::divided), walls(model)).toList()
            : whole;
    var made = new Batch[pieces.size()];
    model
        .work()
        .forEach(
            made.length,
            recovery::newPoints,
            (at, i) -> made[i] = batch(pieces.get(i), at, recovery));
    batches = List.of(made);
    points = batches.stream().flatMapToDouble(batch -> Arrays.stream(batch.points())).toArray();
    parts = new int[points.length / 9];
    int first = 0;
    for (Batch batch : batches) {
      int offset = 3 * first;
      batch.meshEdges().stream().forEach(side -> meshEdges.set(offset + side));
      Arrays.fill(parts, first, first + batch.points().length / 9, batch.part());
      first += batch.points().length / 9;
    }
  }

  private static Stream<Piece> divided(Piece piece) {
    return Division.isSpecial(piece)
        ? Division.phases(piece).stream()
            .map(phase -> straight(phase.layers(), piece.facet(), phase.simplices()))
        : Stream.of(piece);
  }

  /** The walls of the holes and the faces of the cracks in solids. */
  private static Stream<Piece> walls(Discretisation model) {
    var walls = new ArrayList<Piece>();
    for (Body body : model.structure().stack().bodies()) {
      for (int cell = 0; body.mesh().dimension() == 3 && cell < body.mesh().cellCount(); cell++) {
        if (body.space() instanceof EnrichedSpace space && model.weights().of(body, cell) > 0) {
          addWalls(space, new Layer(body, cell), walls);
        }
      }
    }
    return walls.stream();
  }

  private static void addWalls(EnrichedSpace space, Layer layer, List<Piece> walls) {
    for (int cut : space.cuts().of(layer.cell())) {
      if (space.cuts().get(cut) instanceof Cut.Hole || space.cuts().get(cut) instanceof Cut.Crack) {
        space
            .details()
            .quadrature()
            .faces(layer.cell(), cut)
            .forEach(
                (sides, faces) -> walls.add(straight(List.of(layer.onSides(sides)), 0, faces)));
      }
    }
  }

  private static Piece straight(List<Layer> layers, int facet, List<CurvedSimplex> simplices) {
    double[] vertices =
        simplices.stream()
            .flatMap(simplex -> IntStream.range(0, simplex.corners()).mapToObj(simplex::vertex))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return new Piece(layers, facet, Piece.Form.PHYSICAL, vertices);
  }

  private Batch batch(Piece piece, PiecePoints at, Recovery recovery) {
    boolean isBar = piece.dimension() == 1;
    double[] references = isBar ? doubled(references(piece)) : references(piece);
    at.loadReference(piece.layers(), references);
    var corners = new double[references.length];
    var states = new float[at.count() * stateSize];
    var edges = new BitSet();
    for (int corner = 0; corner < at.count(); corner++) {
      System.arraycopy(at.position(corner, new double[3]), 0, corners, 3 * corner, 3);
      corners[3 * corner + 1] += isBar && corner % 6 > 1 && corner % 6 < 5 ? stripWidth : 0;
      double[] state = recovery.state(at, corner);
      for (int i = 0; i < stateSize; i++) {
        states[corner * stateSize + i] = (float) state[i];
      }
      int next = corner % 3 == 2 ? corner - 2 : corner + 1;
      edges.set(
          corner,
          isOnEdge(
              piece.top().type(),
              Vectors.point(references, corner),
              Vectors.point(references, next)));
    }
    return new Batch(piece.top().body().index(), corners, states, edges);
  }

  /** The simplices of a piece, in the reference cell of its first layer. */
  private static double[] references(Piece piece) {
    CellType type = piece.top().type();
    if (piece.form() == Piece.Form.WHOLE) {
      return ReferenceCell.of(type).simplices(piece.facet(), type.degree() - 1).stream()
          .flatMapToDouble(Arrays::stream)
          .toArray();
    }
    double[] references = piece.data().clone();
    if (piece.form() == Piece.Form.PHYSICAL) {
      var point = new CellPoint(piece.top().body().mesh()).enter(piece.top().cell());
      for (int i = 0; 3 * i < references.length; i++) {
        point.reach(Vectors.point(piece.data(), i));
        System.arraycopy(point.reference(), 0, references, 3 * i, 3);
      }
    }
    return references;
  }

  /** Two triangles for each segment, whose middle three corners are to be lifted. */
  private static double[] doubled(double[] segments) {
    int[] ends = {0, 1, 1, 1, 0, 0};
    var triangles = new double[3 * segments.length];
    Arrays.setAll(triangles, i -> segments[i / 18 * 6 + 3 * ends[i / 3 % 6] + i % 3]);
    return triangles;
  }

  /** An edge is where as many facets meet as the cell has dimensions, less one. */
  private static boolean isOnEdge(CellType type, double[] from, double[] to) {
    int shared = 0;
    for (int facet = 0; facet < type.facetCount(); facet++) {
      Plane plane = ReferenceCell.of(type).plane(facet);
      shared +=
          Math.abs(plane.height(from, 0)) < ON_EDGE && Math.abs(plane.height(to, 0)) < ON_EDGE
              ? 1
              : 0;
    }
    return shared >= Math.max(1, type.dimension() - 1);
  }

  @Override
  public int triangleCount() {
    return parts.length;
  }

  @Override
  public double[] points() {
    return points.clone();
  }

  @Override
  public double[] values(Quantity quantity, int component) {
    var values = new double[points.length / 3];
    var state = new double[stateSize];
    int corner = 0;
    for (Batch batch : batches) {
      for (int at = 0; at < batch.states().length; at += stateSize) {
        for (int i = 0; i < stateSize; i++) {
          state[i] = batch.states()[at + i];
        }
        values[corner++] = quantity.reader().read(state, component);
      }
    }
    return values;
  }

  @Override
  public int part(int triangle) {
    return parts[triangle];
  }

  @Override
  public boolean isMeshEdge(int triangle, int side) {
    return meshEdges.get(3 * triangle + side);
  }
}
