package org.overlace.coupling.stabilized.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.overlace.core.ModelException;
import org.overlace.core.keys.Settings;
import org.overlace.fem.Trace;
import org.overlace.geometry.Simplices;
import org.overlace.geometry.Vectors;

/** Chooses the axes and the steps of a smooth piece's grid. */
final class GridFitting {
  /**
   * A piece that turns by less than this, and bulges by less than half a cell, is gridded as flat.
   */
  private static final double GENTLE = 0.2;

  /** With one cell across it, a piece would be a hinge. */
  private static final int LEAST_CELLS = 2;

  private final SmoothPiece piece;
  private final Settings settings;
  private final double[] vertices;
  private final double[] measures;
  private final List<double[]> directions = new ArrayList<>();
  private final double[] normal;

  GridFitting(SmoothPiece piece, Settings settings) {
    this.piece = piece;
    this.settings = settings;
    List<double[]> bySegment = piece.segments().stream().map(SmoothPiece::vertices).toList();
    vertices = bySegment.stream().flatMapToDouble(Arrays::stream).toArray();
    measures = bySegment.stream().mapToDouble(this::measure).toArray();
    Trace.Segment outermost = piece.segments().get(outermost(bySegment));
    normal = Facet.secondary(outermost).normal();
    if (piece.dimension() == 1) {
      directions.add(Vectors.cross(new double[] {0, 0, 1}, normal));
    } else if (piece.dimension() == 2) {
      directions.add(tightestDirection(outermost));
      directions.add(Vectors.cross(normal, directions.get(0)));
    }
  }

  private double measure(double[] simplices) {
    int length = 3 * (piece.dimension() + 1);
    return IntStream.range(0, simplices.length / length)
        .mapToDouble(i -> Simplices.measure(piece.dimension(), simplices, i * length))
        .sum();
  }

  private int outermost(List<double[]> bySegment) {
    double[] centre = Vectors.mean(vertices);
    int outermost = 0;
    double farthest = 0;
    for (int i = 0; i < bySegment.size(); i++) {
      for (int vertex = 0; 3 * vertex < bySegment.get(i).length; vertex++) {
        double distance = Vectors.distance(Vectors.point(bySegment.get(i), vertex), centre);
        // Of equals the first wins, whatever the rounding.
        if (distance > (1 + 1e-9) * farthest) {
          farthest = distance;
          outermost = i;
        }
      }
    }
    return outermost;
  }

  /** The rim runs along some edge of the outermost facets, so a rectangle gets its own sides. */
  private double[] tightestDirection(Trace.Segment outermost) {
    var sides = new ArrayList<>(Facet.secondary(outermost).sides());
    sides.addAll(Facet.primary(outermost).sides());
    double[] tightest = sides.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (double[] side : sides) {
      double[] along = Vectors.unit(Vectors.plus(side, -Vectors.dot(side, normal), normal));
      double area = length(along) * length(Vectors.cross(normal, along));
      if (area < (1 - 1e-9) * least) {
        least = area;
        tightest = along;
      }
    }
    return tightest;
  }

  private double length(double[] direction) {
    return Span.of(vertices, direction).length();
  }

  /**
   * The grid.
   *
   * @throws ModelException if it would have too many cells
   */
  Grid grid() {
    if (directions.isEmpty()) {
      return new Grid(List.of(), false);
    }
    double spacing = meanSpacing(segment -> Facet.finer(segment).spacing());
    boolean isSpatial = piece.turn(normal) > GENTLE || length(normal) > spacing / 2;
    Grid grid = isSpatial ? spatial(spacing) : planar();
    if (Arrays.stream(measures).sum() > Grid.MOST_CELLS * grid.cellMeasure()) {
      throw tooMany();
    }
    return grid;
  }

  private Grid planar() {
    double longest = directions.stream().mapToDouble(this::length).max().orElseThrow();
    var axes = new ArrayList<Grid.Axis>();
    for (double[] direction : directions) {
      Span span = Span.of(vertices, direction);
      double size =
          givenSize(longest)
              .orElseGet(() -> meanSpacing(segment -> finerSpacing(segment, direction)));
      int count = count(Math.max(LEAST_CELLS, span.length() / size));
      axes.add(new Grid.Axis(direction, span.low(), span.length() / count, count));
    }
    return new Grid(axes, false);
  }

  /** Cubes, with a margin so that no flat stretch at the outside lies in a plane of the grid. */
  private Grid spatial(double spacing) {
    List<double[]> all = Stream.concat(directions.stream(), Stream.of(normal)).toList();
    double longest = all.stream().mapToDouble(this::length).max().orElseThrow();
    double size = Math.min(longest / LEAST_CELLS, givenSize(longest).orElse(spacing));
    var axes = new ArrayList<Grid.Axis>();
    for (double[] direction : all) {
      Span span = Span.of(vertices, direction);
      int count = count(span.length() / size + 0.9);
      axes.add(new Grid.Axis(direction, span.middle() - count * size / 2, size, count));
    }
    return new Grid(axes, true);
  }

  static double finerSpacing(Trace.Segment segment, double[] direction) {
    return Math.min(
        Facet.secondary(segment).spacing(direction), Facet.primary(segment).spacing(direction));
  }

  private Optional<Double> givenSize(double longest) {
    return settings
        .find(Stabilized.SIZE)
        .or(() -> settings.find(Stabilized.CELLS).map(cells -> longest / cells));
  }

  /** The even spacing that gives about as many nodes as the local one does. */
  private double meanSpacing(ToDoubleFunction<Trace.Segment> spacing) {
    double steps =
        IntStream.range(0, measures.length)
            .mapToDouble(i -> measures[i] / spacing.applyAsDouble(piece.segments().get(i)))
            .sum();
    return Arrays.stream(measures).sum() / steps;
  }

  private int count(double cells) {
    if (cells > Grid.MOST_CELLS) {
      throw tooMany();
    }
    // Halves come about often, and must not hang on rounding.
    return (int) Math.round(cells + 1e-6);
  }

  private ModelException tooMany() {
    return new ModelException(
        settings.location(settings.has(Stabilized.CELLS) ? Stabilized.CELLS : Stabilized.SIZE),
        "A piece of this tie would have more than %s multiplier cells. Give a greater 'size', or fewer 'cells'."
            .formatted(Grid.MOST_CELLS));
  }
}
