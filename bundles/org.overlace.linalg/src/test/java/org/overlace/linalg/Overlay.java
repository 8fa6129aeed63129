package org.overlace.linalg;

import java.util.Arrays;

/**
 * An Arlequin system for a vector Laplacian on two overlapping grids. The patch floats, the base
 * under it has the weight 1e-6, and the multipliers of base cells that the patch barely enters are
 * dependent but for a diagonal of -1e-12.
 */
public final class Overlay {
  private static final double GAUSS = 0.5 / Math.sqrt(3);

  private final int dimension;
  private final int corners;
  private final Grid base;
  private final Grid patch;
  private final int[] multiplierOf;
  private final int primalNodes;
  private final Triplets entries;
  private final Layout layout;
  private int multiplierNodes;

  /** Equal cells in a square or cube, with nodes numbered from the first. */
  private record Grid(int cells, double origin, double step, int firstNode) {}

  /**
   * Builds the system with a glue zone one base cell wide.
   *
   * @param couplingScale the size of the coupling beside a stiffness of one
   * @param skew the size of a skew-symmetric part
   */
  public Overlay(int dimension, int baseCells, int patchCells, double couplingScale, double skew) {
    this.dimension = dimension;
    corners = 1 << dimension;
    base = new Grid(baseCells, 0, 1, 0);
    double step = (baseCells - 2.0) / (patchCells - 1);
    patch = new Grid(patchCells, 1 - 0.4 * step, step, power(baseCells + 1));
    primalNodes = patch.firstNode + power(patchCells + 1);
    multiplierOf = new int[patch.firstNode];
    Arrays.fill(multiplierOf, -1);
    numberMultipliers();
    entries = new Triplets(primalNodes + multiplierNodes);
    addStiffness(base, skew);
    addStiffness(patch, skew);
    addCoupling(couplingScale);
    for (int node = 0; node < patch.firstNode; node += baseCells + 1) {
      entries.add(node, node, 1);
    }
    layout = layOut();
  }

  public Layout layout() {
    return layout;
  }

  public int multipliers() {
    return dimension * multiplierNodes;
  }

  /** The scalar system times a definite matrix that couples the components. */
  public SparseMatrix matrix() {
    SparseMatrix scalar = entries.matrix();
    int size = dimension * scalar.rows();
    int[] start = new int[size + 1];
    int[] columns = new int[dimension * dimension * scalar.values().length];
    double[] values = new double[columns.length];
    int next = 0;
    for (int row = 0; row < size; row++) {
      int node = row / dimension;
      for (int entry = scalar.rowStart()[node]; entry < scalar.rowStart()[node + 1]; entry++) {
        for (int axis = 0; axis < dimension; axis++) {
          columns[next] = dimension * scalar.columnIndex()[entry] + axis;
          values[next++] = scalar.values()[entry] * (axis == row % dimension ? 1 : 0.3);
        }
      }
      start[row + 1] = next;
    }
    return new SparseMatrix(size, size, start, columns, values);
  }

  private void numberMultipliers() {
    for (int point = 0; point < corners * power(patch.cells); point++) {
      double[] x = gaussPoint(patch, point);
      for (int corner = 0; corner < corners && isGlued(x); corner++) {
        int node = node(base, x, corner);
        if (multiplierOf[node] < 0) {
          multiplierOf[node] = primalNodes + multiplierNodes++;
        }
      }
    }
  }

  private void addStiffness(Grid grid, double skew) {
    for (int cell = 0; cell < power(grid.cells); cell++) {
      double[] x = gaussPoint(grid, corners * cell);
      double weight = grid.firstNode == 0 && depth(x) > 1 ? 1e-6 : 1;
      weight *= Math.pow(grid.step, dimension - 2) / corners;
      for (int a = 0; a < corners; a++) {
        for (int b = 0; b < corners; b++) {
          double value = (a == b ? corners - 1 : -1) + skew * Integer.signum(a - b);
          entries.add(node(grid, x, a), node(grid, x, b), weight * value);
        }
      }
    }
  }

  private void addCoupling(double scale) {
    double volume = scale * Math.pow(patch.step, dimension) / corners;
    for (int point = 0; point < corners * power(patch.cells); point++) {
      double[] x = gaussPoint(patch, point);
      for (int a = 0; a < corners && isGlued(x); a++) {
        int multiplier = multiplierOf[node(base, x, a)];
        double test = volume * shape(base, x, a);
        entries.add(multiplier, multiplier, -1e-12 * scale * test);
        for (int b = 0; b < corners; b++) {
          entries.addPair(multiplier, node(base, x, b), test * shape(base, x, b));
          entries.addPair(multiplier, node(patch, x, b), -test * shape(patch, x, b));
        }
      }
    }
  }

  private Layout layOut() {
    int[] group = new int[dimension * (primalNodes + multiplierNodes)];
    double[] points = new double[3 * primalNodes];
    for (int node = 0; node < primalNodes; node++) {
      Grid grid = node < patch.firstNode ? base : patch;
      int rest = node - grid.firstNode;
      for (int axis = 0; axis < dimension; axis++) {
        points[3 * node + axis] = grid.origin + grid.step * (rest % (grid.cells + 1));
        rest /= grid.cells + 1;
        group[dimension * node + axis] = node;
        if (node < patch.firstNode && multiplierOf[node] >= 0) {
          group[dimension * multiplierOf[node] + axis] = node;
        }
      }
    }
    return new Layout(group, points);
  }

  private boolean isGlued(double[] x) {
    return depth(x) < 1;
  }

  /** How far a point lies inside the base's outer layer of cells. */
  private double depth(double[] x) {
    return Arrays.stream(x).map(v -> Math.min(v, base.cells - v) - 1).min().orElseThrow();
  }

  private double[] gaussPoint(Grid grid, int point) {
    double[] x = new double[dimension];
    int cell = point / corners;
    for (int axis = 0; axis < dimension; axis++) {
      double inside = ((point >> axis) & 1) == 0 ? 0.5 - GAUSS : 0.5 + GAUSS;
      x[axis] = grid.origin + grid.step * (cell % grid.cells + inside);
      cell /= grid.cells;
    }
    return x;
  }

  private int node(Grid grid, double[] x, int corner) {
    int node = 0;
    for (int axis = dimension - 1; axis >= 0; axis--) {
      int cell = (int) ((x[axis] - grid.origin) / grid.step);
      node = node * (grid.cells + 1) + cell + ((corner >> axis) & 1);
    }
    return grid.firstNode + node;
  }

  private double shape(Grid grid, double[] x, int corner) {
    double value = 1;
    for (int axis = 0; axis < dimension; axis++) {
      double inside = (x[axis] - grid.origin) / grid.step % 1;
      value *= ((corner >> axis) & 1) == 0 ? 1 - inside : inside;
    }
    return value;
  }

  private int power(int side) {
    return dimension == 2 ? side * side : side * side * side;
  }
}
