package org.overlace.fem;

import java.util.Arrays;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;

/**
 * The shape functions of one type of cell at the points of one rule, and their map to any cell of
 * that type. Each thread has its own.
 */
final class Tabulation {
  private final CellType type;
  private final Rule rule;
  private final int nodes;

  /** For each point and node, the three reference derivatives and then the value. */
  private final double[] shapes;

  /** Relative to the first node, so that a small cell far from the origin keeps its digits. */
  private final double[] offsets;

  private final double[] origin = new double[3];
  private final double[] jacobian = new double[9];
  private final double[] inverse = new double[9];

  Tabulation(CellType type, Rule rule) {
    this.type = type;
    this.rule = rule;
    nodes = type.nodeCount();
    shapes = new double[4 * nodes * rule.size()];
    offsets = new double[3 * nodes];
    var values = new double[nodes];
    var gradients = new double[3 * nodes];
    for (int point = 0; point < rule.size(); point++) {
      type.shapes(Vectors.point(rule.points(), point), values, gradients);
      for (int node = 0; node < nodes; node++) {
        System.arraycopy(gradients, 3 * node, shapes, 4 * (point * nodes + node), 3);
        shapes[4 * (point * nodes + node) + 3] = values[node];
      }
    }
  }

  boolean isFor(CellType otherType, Rule otherRule) {
    return type == otherType && Arrays.equals(rule.points(), otherRule.points());
  }

  void enter(Mesh mesh, int cell) {
    double[] xyz = mesh.coordinates();
    System.arraycopy(xyz, 3 * mesh.node(cell, 0), origin, 0, 3);
    for (int node = 0; node < nodes; node++) {
      int at = 3 * mesh.node(cell, node);
      offsets[3 * node] = xyz[at] - origin[0];
      offsets[3 * node + 1] = xyz[at + 1] - origin[1];
      offsets[3 * node + 2] = xyz[at + 2] - origin[2];
    }
  }

  /** Fills the position and the jets of one point of the cell, and gives the map's determinant. */
  double map(int point, double[] position, Jets jets) {
    for (int axis = 0; axis < 3; axis++) {
      mapAxis(point, axis, position);
    }
    int dimension = type.dimension();
    for (int axis = dimension; axis < 3; axis++) {
      jacobian[4 * axis] = 1;
    }
    double determinant = Vectors.invert(jacobian, inverse);
    double[] data = jets.data();
    int first = point * (dimension + 1) * nodes;
    for (int axis = 0; axis < dimension; axis++) {
      fillGradients(point, axis, data, first + axis * nodes);
    }
    for (int node = 0; node < nodes; node++) {
      data[first + dimension * nodes + node] = shapes[4 * (point * nodes + node) + 3];
    }
    return determinant;
  }

  private void mapAxis(int point, int axis, double[] position) {
    double alongX = 0;
    double alongY = 0;
    double alongZ = 0;
    double sum = 0;
    for (int node = 1; node < nodes; node++) {
      double offset = offsets[3 * node + axis];
      int at = 4 * (point * nodes + node);
      alongX += offset * shapes[at];
      alongY += offset * shapes[at + 1];
      alongZ += offset * shapes[at + 2];
      sum += offset * shapes[at + 3];
    }
    jacobian[3 * axis] = alongX;
    jacobian[3 * axis + 1] = alongY;
    jacobian[3 * axis + 2] = alongZ;
    position[axis] = origin[axis] + sum;
  }

  private void fillGradients(int point, int axis, double[] data, int to) {
    double x = inverse[axis];
    double y = inverse[3 + axis];
    double z = inverse[6 + axis];
    for (int node = 0; node < nodes; node++) {
      int at = 4 * (point * nodes + node);
      data[to + node] = shapes[at] * x + shapes[at + 1] * y + shapes[at + 2] * z;
    }
  }
}
