package org.overlace.coupling.stabilized.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.overlace.geometry.Vectors;

/**
 * The form j(λ, μ) of one cell, for a unit stiffness. As in the paper each cell visits all its
 * facets, so an inner facet counts twice.
 */
final class Stabilization {
  /** The two Gauss points on the unit interval. */
  private static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

  /** Hears of each square that makes up j: weight × (Σ stencil × multiplier)². */
  @FunctionalInterface
  interface Squares {
    void add(double weight, int[] functions, double[] stencil);
  }

  private final MultiplierMesh.Cell cell;
  private final Grid grid;
  private final int axes;
  private final Squares squares;

  /**
   * γ h times the cell's measure, for each axis. A stencil of differences makes up the rest of h.
   */
  private final double[] weights;

  /** For each axis, how much finer the cell is than the finer side of the seam; at least 1. */
  private final double[] excess;

  Stabilization(MultiplierMesh.Cell cell, double gamma, boolean rescales, Squares squares) {
    this.cell = cell;
    this.squares = squares;
    grid = cell.grid();
    axes = grid.axes().size();
    excess = grid.axes().stream().mapToDouble(axis -> rescales ? excess(axis) : 1).toArray();
    weights = new double[axes];
    // With the cube of the excess, the form is that of cells as large as the finer side's.
    Arrays.setAll(
        weights,
        axis ->
            gamma * Math.pow(excess[axis], 3) * grid.axes().get(axis).step() * grid.cellMeasure());
  }

  private double excess(Grid.Axis axis) {
    double spacing =
        cell.segments().stream()
            .mapToDouble(
                segment ->
                    grid.isSpatial()
                        ? Facet.finer(segment).spacing()
                        : GridFitting.finerSpacing(segment, axis.direction()))
            .average()
            .orElseThrow();
    // Even a narrow piece must keep two halves, to carry a moment.
    int cells =
        grid.isSpatial()
            ? grid.axes().stream().mapToInt(Grid.Axis::count).max().orElseThrow()
            : axis.count();
    return Math.max(1, Math.min(spacing / axis.step(), cells / 2.0));
  }

  void add(Variant variant) {
    for (int axis = 0; axis < axes; axis++) {
      switch (variant) {
        case JUMP -> addJumps(axis);
        case GRADIENT_JUMP -> addGradientJumps(axis);
        case GRADIENT -> addGradient(axis);
      }
    }
    if (variant == Variant.GRADIENT_JUMP && grid.isSpatial()) {
      addNormalGradient();
    }
  }

  private void addJumps(int axis) {
    for (int sense = -1; sense <= 1; sense += 2) {
      MultiplierMesh.Cell other = cell.neighbour(axis, sense);
      if (other != null) {
        squares.add(
            weights[axis],
            new int[] {cell.functions()[0], other.functions()[0]},
            new double[] {1, -1});
      }
    }
  }

  private void addGradient(int axis) {
    int count = 1 << axes;
    for (int point = 0; point < count; point++) {
      squares.add(weights[axis] / count, cell.functions(), slopes(gaussPoint(point), axis));
    }
  }

  private void addGradientJumps(int axis) {
    int count = 1 << axes;
    for (int point = 0; point < count; point++) {
      // Half of the points go to each of the two facets.
      int side = Grid.bit(point, axis);
      double[] place = gaussPoint(point);
      place[axis] = side;
      MultiplierMesh.Cell other = cell.neighbour(axis, 2 * side - 1);
      if (other != null) {
        addKink(axis, place, other, 2.0 / count);
      } else if (!grid.isSpatial()) {
        // At the rim the whole gradient is the jump.
        for (int along = 0; along < axes; along++) {
          squares.add(2 * weights[along] / count, cell.functions(), slopes(place, along));
        }
      }
    }
  }

  /** Only the slope across a facet can jump. Two derivatives take two more powers of the excess. */
  private void addKink(int axis, double[] place, MultiplierMesh.Cell other, double share) {
    int[] functions =
        IntStream.concat(Arrays.stream(cell.functions()), Arrays.stream(other.functions()))
            .toArray();
    double[] slopes = slopes(place, axis);
    double[] stencil =
        DoubleStream.concat(Arrays.stream(slopes), Arrays.stream(slopes).map(slope -> -slope))
            .toArray();
    squares.add(share * weights[axis] * excess[axis] * excess[axis], functions, stencil);
  }

  /** A grid in space has multipliers that vanish on the surface. They vary along its normal. */
  private void addNormalGradient() {
    double[] normal = Facet.secondary(cell.segments().get(0)).normal();
    int count = 1 << axes;
    for (int point = 0; point < count; point++) {
      var stencil = new double[count];
      for (int axis = 0; axis < axes; axis++) {
        double cosine = Vectors.dot(normal, grid.axes().get(axis).direction());
        double[] slopes = slopes(gaussPoint(point), axis);
        Arrays.setAll(stencil, corner -> stencil[corner] + cosine * slopes[corner]);
      }
      squares.add(weights[0] / count, cell.functions(), stencil);
    }
  }

  private double[] gaussPoint(int point) {
    return IntStream.range(0, axes).mapToDouble(axis -> GAUSS[Grid.bit(point, axis)]).toArray();
  }

  private double[] slopes(double[] place, int axis) {
    return IntStream.range(0, 1 << axes)
        .mapToDouble(corner -> grid.slope(corner, place, axis))
        .toArray();
  }
}
