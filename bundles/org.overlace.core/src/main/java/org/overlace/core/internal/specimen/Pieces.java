package org.overlace.core.internal.specimen;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.overlace.core.enrich.Grain;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.internal.enrich.Division;
import org.overlace.core.specimen.Placing;
import org.overlace.fem.Layer;
import org.overlace.fem.Piece;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Rule;
import org.overlace.geometry.Boxes;
import org.overlace.geometry.Convex;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.Plane;
import org.overlace.geometry.Shard;
import org.overlace.geometry.Simplices;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Lazy;

/**
 * The pieces of a specimen's cells with their quadrature points, which can be clipped to the cells
 * of a host.
 */
final class Pieces {
  /** The degree of the rule on a clipped simplex stops here, by dimension. */
  private static final int[] MOST_DEGREE = {0, 9, 6, 4};

  private static final double ROUNDING = 1e-9;

  /**
   * A facet is moved this share of its cell inwards, so that it lies in no face between two fine
   * cells.
   */
  private static final double INSET = 1e-8;

  /** A cell, or one side of a cut one, with the convex bodies that stand for it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Fine(Layer layer, double[] points, Lazy<List<Convex>> bodies) {}

  /** A convex part of a host's cell, with the planes that bound it. */
  private record Zone(Convex body, List<Plane> planes) {
    Stream<Zone> behind(Plane plane) {
      return Stream.ofNullable(body.clip(plane))
          .map(rest -> new Zone(rest, Stream.concat(planes.stream(), Stream.of(plane)).toList()));
    }
  }

  private final Substance substance;
  private final MeshGeometry geometry;
  private final int dimension;
  private final List<List<Fine>> byCell = new ArrayList<>();

  Pieces(Substance substance) {
    this.substance = substance;
    geometry = substance.geometry();
    dimension = substance.mesh().dimension();
    for (int cell = 0; cell < substance.mesh().cellCount(); cell++) {
      byCell.add(new ArrayList<>());
    }
    Discretisation model = substance.model();
    // One thread visits all sides of a cell.
    model
        .sweep()
        .forEach(
            model.structure().volume(),
            (lane, piece) -> {
              double[] points = packed(lane.points().load(piece, Substance.SURPLUS));
              byCell
                  .get(piece.top().cell())
                  .add(new Fine(piece.top(), points, new Lazy<>(() -> bodies(piece.top()))));
            });
  }

  private static double[] packed(PiecePoints points) {
    var packed = new double[4 * points.count()];
    var position = new double[3];
    for (int point = 0; point < points.count(); point++) {
      System.arraycopy(points.position(point, position), 0, packed, 4 * point, 3);
      packed[4 * point + 3] = points.measure(point);
    }
    return packed;
  }

  private List<Convex> bodies(Layer layer) {
    if (!layer.body().space().isCut(layer.cell())) {
      return Arrays.stream(geometry.shards(layer.cell())).map(Shard::body).toList();
    }
    return Division.phases(Piece.whole(new Layer(layer.body(), layer.cell()), Piece.CELL)).stream()
        .filter(phase -> phase.layers().get(0).sides() == layer.sides())
        .flatMap(phase -> phase.simplices().stream())
        .map(
            simplex ->
                IntStream.range(0, simplex.corners())
                    .mapToObj(simplex::vertex)
                    .flatMapToDouble(Arrays::stream)
                    .toArray())
        .filter(
            corners ->
                Simplices.measure(dimension, corners, 0)
                    > ROUNDING * geometry.measure(layer.cell()))
        .map(Convex::simplex)
        .toList();
  }

  List<double[]> points(BitSet cells) {
    return cells.stream()
        .boxed()
        .flatMap(cell -> byCell.get(cell).stream())
        .map(Fine::points)
        .filter(points -> points.length > 0)
        .toList();
  }

  /**
   * Visits each fine piece that meets a convex part of a host's cell, with what it has in there.
   */
  private void clip(
      MeshGeometry host,
      int cell,
      Placing placing,
      List<Plane> kinks,
      BiConsumer<Fine, List<Convex>> visitor) {
    for (Zone zone : zones(host, cell, kinks)) {
      Plane[] planes =
          zone.planes().stream()
              .map(plane -> Plane.through(placing.toSpecimen(plane.point()), plane.normal()))
              .toArray(Plane[]::new);
      for (int near : geometry.cellsNear(placing.toSpecimen(zone.body().box()))) {
        for (Fine fine : byCell.get(near)) {
          List<Convex> kept =
              fine.bodies().get().stream()
                  .map(body -> body.clip(planes))
                  .filter(Objects::nonNull)
                  .toList();
          if (measure(kept) > ROUNDING * geometry.measure(near)) {
            visitor.accept(fine, kept);
          }
        }
      }
    }
  }

  private static List<Zone> zones(MeshGeometry host, int cell, List<Plane> kinks) {
    List<Zone> zones =
        Arrays.stream(host.shards(cell))
            .map(shard -> new Zone(shard.body(), List.of(shard.planes())))
            .toList();
    for (Plane kink : kinks) {
      zones =
          zones.stream()
              .flatMap(zone -> Stream.concat(zone.behind(kink), zone.behind(kink.flipped())))
              .toList();
    }
    return zones;
  }

  private static double measure(List<Convex> bodies) {
    return bodies.stream().mapToDouble(Convex::measure).sum();
  }

  double[] pointsIn(MeshGeometry host, int cell, Placing placing, List<Plane> kinks) {
    var found = new DoubleArrayList();
    clip(
        host,
        cell,
        placing,
        kinks,
        (fine, kept) -> {
          double whole = measure(fine.bodies().get());
          if (measure(kept) > (1 - ROUNDING) * whole) {
            found.addElements(found.size(), fine.points());
            return;
          }
          // Straight bodies stand for a curved piece, whose true measure its own points have.
          double measure =
              IntStream.range(0, fine.points().length / 4)
                  .mapToDouble(point -> fine.points()[4 * point + 3])
                  .sum();
          kept.forEach(body -> addPoints(body, fine.layer().cell(), measure / whole, found));
        });
    return placing.pointsToHost(found.toDoubleArray(), dimension);
  }

  double[] pointsOn(MeshGeometry host, int facet, Placing placing) {
    var found = new DoubleArrayList();
    double depth = INSET * Boxes.diagonal(host.box(Mesh.cellOfFacet(facet)));
    double[] inwards = Vectors.plus(new double[3], -depth, host.normal(facet));
    var moved = new Placing(Vectors.minus(placing.offset(), inwards), placing.scale());
    for (Shard shard : host.facetShards(facet)) {
      double[] simplices = moved.toSpecimen(shard.body().simplices());
      for (int at = 0; at < simplices.length; at += 3 * dimension) {
        Convex face = Convex.simplex(Arrays.copyOfRange(simplices, at, at + 3 * dimension));
        geometry.intersect(face, (part, cell) -> addPoints(part, cell, 1, found));
      }
    }
    var solid = new DoubleArrayList();
    for (int at = 0; at < found.size(); at += 4) {
      if (substance.layerAt(Arrays.copyOfRange(found.elements(), at, at + 3)) != null) {
        solid.addElements(solid.size(), found.elements(), at, 4);
      }
    }
    return moved.pointsToHost(solid.toDoubleArray(), dimension - 1);
  }

  private void addPoints(Convex body, int cell, double factor, DoubleArrayList found) {
    int own = body.dimension();
    Rule rule =
        Rule.onSimplex(
            own, Math.min(2 * substance.mesh().type(cell).degree() + 2, MOST_DEGREE[own]));
    double[] simplices = body.simplices();
    var position = new double[3];
    for (int at = 0; at < simplices.length; at += 3 * (own + 1)) {
      double measure = factor * Simplices.measure(own, simplices, at);
      for (int point = 0; point < rule.size(); point++) {
        rule.place(point, own, simplices, at, position);
        found.addElements(found.size(), position);
        found.add(measure * rule.weights()[point]);
      }
    }
  }

  List<Grain> grainsIn(MeshGeometry host, int cell, Placing placing) {
    var grains = new ArrayList<Grain>();
    int length = 3 * (dimension + 1);
    clip(
        host,
        cell,
        placing,
        List.of(),
        (fine, kept) -> {
          for (Convex body : kept) {
            double[] simplices = placing.toHost(body.simplices());
            for (int at = 0; at < simplices.length; at += length) {
              grains.add(
                  new Grain(
                      Arrays.copyOfRange(simplices, at, at + length),
                      substance.part().material(fine.layer())));
            }
          }
        });
    return grains;
  }
}
