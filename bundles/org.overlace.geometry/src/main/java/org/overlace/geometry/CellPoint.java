package org.overlace.geometry;

import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;

/**
 * A point in a cell of a mesh, with the cell's map and shape functions there. It is moved from
 * point to point without allocating, so each thread has its own. Its arrays are lent.
 */
public final class CellPoint {
  private static final int MOST_NODES = 27;
  private static final int MOST_ITERATIONS = 25;
  private static final double CONVERGED = 1e-13;
  private static final double LONGEST_STEP = 1;
  private static final double LEAST_SHORTFALL = 1e-3;

  private final Mesh mesh;
  private final int dimension;

  /** Relative to the first node, so that a small cell far from the origin keeps its digits. */
  private final double[] nodes = new double[3 * MOST_NODES];

  private final double[] origin = new double[3];
  private final double[] reference = new double[3];
  private final double[] offset = new double[3];
  private final double[] position = new double[3];
  private final double[] values = new double[MOST_NODES];
  private final double[] referenceGradients = new double[3 * MOST_NODES];
  private final double[] jacobian = new double[9];
  private final double[] inverse = new double[9];
  private final double[] step = new double[3];
  private CellType type = CellType.POINT;
  private int cell = -1;
  private double determinant;

  public CellPoint(Mesh mesh) {
    this.mesh = mesh;
    this.dimension = mesh.dimension();
  }

  /** Goes to a cell, at its centre if it was in another. */
  public CellPoint enter(int newCell) {
    if (newCell != cell) {
      cell = newCell;
      type = mesh.type(cell);
      double[] xyz = mesh.coordinates();
      System.arraycopy(xyz, 3 * mesh.node(cell, 0), origin, 0, 3);
      for (int local = 0; local < type.nodeCount(); local++) {
        int at = 3 * mesh.node(cell, local);
        for (int axis = 0; axis < 3; axis++) {
          nodes[3 * local + axis] = xyz[at + axis] - origin[axis];
        }
      }
      moveToCentre();
    }
    return this;
  }

  public CellPoint moveToCentre() {
    return moveTo(ReferenceCell.of(type).centre(), 0);
  }

  public CellPoint moveToNode(int local) {
    for (int axis = 0; axis < 3; axis++) {
      reference[axis] = type.referenceNode(local, axis);
    }
    update();
    return this;
  }

  /** Goes to the three reference coordinates that start at an index. */
  public CellPoint moveTo(double[] coordinates, int from) {
    System.arraycopy(coordinates, from, reference, 0, 3);
    update();
    return this;
  }

  /**
   * Goes to a point in space by Newton's method, from where it is. The point may lie a little
   * outside the cell.
   *
   * @return whether it arrived
   */
  public boolean seek(double[] point) {
    if (iterate(point)) {
      return true;
    }
    moveToCentre();
    if (iterate(point)) {
      return true;
    }
    moveToCentre();
    return false;
  }

  /**
   * Goes to a point, or as near as it can: just outside a cell that is nearly flat at a corner, the
   * map may have no inverse.
   */
  public void reach(double[] point) {
    if (seek(point)) {
      return;
    }
    double[] centre = moveToCentre().position().clone();
    double[] way = Vectors.minus(point, centre);
    for (double shortfall = LEAST_SHORTFALL; shortfall < 1; shortfall *= 2) {
      if (seek(Vectors.plus(centre, 1 - shortfall, way))) {
        return;
      }
    }
    moveToCentre();
  }

  /**
   * Goes to the place on a facet, or just past its rim, that is nearest to a point, from a place
   * near it. Each step drops the point on the tangent plane, and then follows the map there.
   */
  public void slideOnFacet(int facet, double[] point) {
    Plane plane = ReferenceCell.of(type).plane(facet);
    var normal = new double[3];
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      moveTo(Vectors.plus(reference, -plane.height(reference, 0), plane.normal()), 0);
      toGlobalGradient(plane.normal(), 0, normal, 0);
      double[] way = Vectors.minus(point, position);
      way = Vectors.plus(way, -Vectors.dot(way, normal) / Vectors.dot(normal, normal), normal);
      for (int i = 0; i < 3; i++) {
        step[i] =
            inverse[3 * i] * way[0] + inverse[3 * i + 1] * way[1] + inverse[3 * i + 2] * way[2];
      }
      double length = Vectors.norm(step);
      if (length < CONVERGED || length > LONGEST_STEP) {
        return;
      }
      moveTo(Vectors.plus(reference, 1, step), 0);
    }
  }

  private boolean iterate(double[] point) {
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double length = 0;
      for (int i = 0; i < dimension; i++) {
        step[i] = 0;
        for (int j = 0; j < dimension; j++) {
          step[i] += inverse[3 * i + j] * (point[j] - origin[j] - offset[j]);
        }
        length = Math.max(length, Math.abs(step[i]));
      }
      if (length < CONVERGED * (1 << iteration) || !Double.isFinite(length)) {
        return Double.isFinite(length);
      }
      double damping = iteration == 0 ? 1 : Math.min(1, LONGEST_STEP / length);
      for (int i = 0; i < dimension; i++) {
        reference[i] += damping * step[i];
      }
      update();
    }
    return false;
  }

  private void update() {
    type.shapes(reference, values, referenceGradients);
    for (int i = 0; i < 3; i++) {
      double sum = 0;
      double alongX = 0;
      double alongY = 0;
      double alongZ = 0;
      int count = i < dimension ? type.nodeCount() : 0;
      for (int local = 0; local < count; local++) {
        double coordinate = nodes[3 * local + i];
        sum += coordinate * values[local];
        alongX += coordinate * referenceGradients[3 * local];
        alongY += coordinate * referenceGradients[3 * local + 1];
        alongZ += coordinate * referenceGradients[3 * local + 2];
      }
      offset[i] = sum;
      position[i] = origin[i] + sum;
      jacobian[3 * i] = alongX;
      jacobian[3 * i + 1] = alongY;
      jacobian[3 * i + 2] = alongZ;
    }
    for (int i = dimension; i < 3; i++) {
      jacobian[4 * i] = 1;
    }
    determinant = Vectors.invert(jacobian, inverse);
  }

  public int cell() {
    return cell;
  }

  public CellType type() {
    return type;
  }

  public double[] reference() {
    return reference;
  }

  public double[] position() {
    return position;
  }

  /** The determinant of the map from reference coordinates. */
  public double determinant() {
    return determinant;
  }

  /** The values of the cell's shape functions. */
  public double[] shapes() {
    return values;
  }

  /** Fills three numbers for each shape function: its gradient in global axes. */
  public void shapeGradients(double[] gradients) {
    for (int local = 0; local < type.nodeCount(); local++) {
      toGlobalGradient(referenceGradients, 3 * local, gradients, 3 * local);
    }
  }

  /** Turns a gradient, or a normal, from reference axes to global ones. */
  public void toGlobalGradient(double[] gradient, int from, double[] global, int to) {
    double x = gradient[from];
    double y = gradient[from + 1];
    double z = gradient[from + 2];
    for (int j = 0; j < 3; j++) {
      global[to + j] = x * inverse[j] + y * inverse[3 + j] + z * inverse[6 + j];
    }
  }
}
