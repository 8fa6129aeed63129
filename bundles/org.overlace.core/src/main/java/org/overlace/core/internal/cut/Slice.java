package org.overlace.core.internal.cut;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.overlace.geometry.Vectors;

/**
 * One simplex that a level set crosses simply, cut into simplices on either side. Each edge between
 * two signs is split at its root, and the edges on the surface are then bent onto it. A bend stays
 * in the face of the parent that holds the edge, so the pieces still fill the parent.
 */
final class Slice {
  /** A parabola stays inside a simplex if its middle keeps this share of each coordinate. */
  private static final double ROOM = 0.5;

  /** An edge that strays by this share of the levels at the vertices is on the surface. */
  private static final double FLAT = 1e-10;

  private final CurvedSimplex parent;
  private final ToDoubleFunction<double[]> level;
  private final int mark;

  /** The parent's vertices and then the roots, with the level of each; zero on the surface. */
  private final List<double[]> places = new ArrayList<>();

  private final DoubleArrayList levels = new DoubleArrayList();
  private final Map<Integer, double[]> shifts = new HashMap<>();

  Slice(CurvedSimplex parent, double[] atVertices, ToDoubleFunction<double[]> level, int mark) {
    this.parent = parent;
    this.level = level;
    this.mark = mark;

    places.addAll(List.of(parent.vertexPlaces()));
    levels.addElements(0, atVertices);
  }

  void cut(Cutter.Sink sink) {
    List<int[]> pieces = List.of(IntStream.range(0, parent.corners()).toArray());
    for (int i = 0; i < parent.corners(); i++) {
      for (int j = 0; j < i; j++) {
        if (Math.signum(levels.getDouble(i)) * Math.signum(levels.getDouble(j)) < 0) {
          pieces = split(pieces, i, j);
        }
      }
    }
    for (int[] piece : pieces) {
      sink.accept(
          simplex(piece, pieces.size() == 1),
          Arrays.stream(piece).anyMatch(i -> levels.getDouble(i) < 0));
    }
  }

  /** A vertex of the parent keeps its position in every piece that has it. */
  private List<int[]> split(List<int[]> pieces, int from, int to) {
    double share =
        Roots.between(
            t -> level.applyAsDouble(parent.at(parent.along(from, to, t))),
            levels.getDouble(from),
            levels.getDouble(to));
    places.add(parent.along(from, to, share));
    levels.add(0);
    var split = new ArrayList<int[]>();
    for (int[] piece : pieces) {
      if (piece[from] == from && piece[to] == to) {
        int[] other = piece.clone();
        other[from] = places.size() - 1;
        piece[to] = places.size() - 1;
        split.add(other);
      }
      split.add(piece);
    }
    return split;
  }

  private CurvedSimplex simplex(int[] piece, boolean isWhole) {
    CurvedSimplex simplex =
        isWhole
            ? parent
            : parent.inside(Arrays.stream(piece).mapToObj(places::get).toArray(double[][]::new));
    for (int i = 0; i < piece.length && !isWhole; i++) {
      for (int j = 0; j < i; j++) {
        if (levels.getDouble(piece[i]) == 0 && levels.getDouble(piece[j]) == 0) {
          int first = piece[i];
          int second = piece[j];
          double[] shift =
              shifts.computeIfAbsent(
                  1 << first | 1 << second, key -> shift(places.get(first), places.get(second)));
          simplex = Vectors.norm(shift) == 0 ? simplex : simplex.bent(i, j, shift);
        }
      }
    }
    return simplex.marked(corner -> levels.getDouble(piece[corner]) == 0, mark);
  }

  /** The way from the middle of an edge to the surface, or as much of it as there is room for. */
  private double[] shift(double[] from, double[] to) {
    var middle = new double[from.length];
    Arrays.setAll(middle, i -> (from[i] + to[i]) / 2);
    double[] start = parent.at(middle);
    double value = level.applyAsDouble(start);
    double[] way = downhill(middle, Math.signum(value));
    double scale = levels.doubleStream().map(Math::abs).max().orElse(0);
    if (way == null || Math.abs(value) <= FLAT * scale) {
      return new double[3];
    }
    DoubleFunction<double[]> path =
        t -> {
          var place = new double[middle.length];
          Arrays.setAll(place, i -> middle[i] + t * way[i]);
          return parent.at(place);
        };
    double end = level.applyAsDouble(path.apply(1));
    double share =
        end < 0 == value < 0
            ? (Math.abs(end) < Math.abs(value) ? 1 : 0)
            : Roots.between(t -> level.applyAsDouble(path.apply(t)), value, end);
    return Vectors.minus(path.apply(share), start);
  }

  /** The longest step from the vertices of one sign to those of the other, if the face has both. */
  private double @Nullable [] downhill(double[] middle, double sign) {
    double leaving = 0;
    double arriving = 0;
    for (int i = 0; i < middle.length; i++) {
      leaving += sign * levels.getDouble(i) > 0 ? middle[i] : 0;
      arriving += sign * levels.getDouble(i) < 0 ? middle[i] : 0;
    }
    if (leaving == 0 || arriving == 0) {
      return null;
    }
    var way = new double[middle.length];
    for (int i = 0; i < way.length; i++) {
      double side = sign * levels.getDouble(i);
      way[i] = side == 0 ? 0 : (1 - ROOM) * middle[i] * (side > 0 ? -1 : leaving / arriving);
    }
    return way;
  }
}
