package org.overlace.fem;

import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;

/**
 * The map of one cell at a time, if that is affine. A point is then located by one product, and not
 * by Newton's method. Each thread has its own.
 */
final class AffineMap {
  /** How far a node may be from its place under the map, in reference coordinates. */
  private static final double ROUNDING = 1e-12;

  private final Mesh mesh;
  private CellType type = CellType.POINT;
  private double[] centralSlopes = new double[0];

  /** The first node, in space and in the reference cell. */
  private final double[] origin = new double[3];

  private final double[] corner = new double[3];
  private final double[] jacobian = new double[9];
  private final double[] inverse = new double[9];
  private final double[] scratch = new double[3];
  private double determinant;

  AffineMap(Mesh mesh) {
    this.mesh = mesh;
  }

  /** Goes to a cell, and says whether it is affine. If not, nothing else may be asked. */
  boolean enter(int cell) {
    if (mesh.type(cell) != type) {
      tabulate(mesh.type(cell));
    }
    double[] xyz = mesh.coordinates();
    System.arraycopy(xyz, 3 * mesh.node(cell, 0), origin, 0, 3);
    for (int axis = 0; axis < 3; axis++) {
      differentiate(cell, axis);
    }
    determinant = Vectors.invert(jacobian, inverse);
    for (int local = type.nodeCount() - 1; local > 0; local--) {
      toReference(xyz, 3 * mesh.node(cell, local), scratch);
      for (int axis = 0; axis < type.dimension(); axis++) {
        if (!(Math.abs(scratch[axis] - type.referenceNode(local, axis)) <= ROUNDING)) {
          return false;
        }
      }
    }
    return true;
  }

  private void tabulate(CellType newType) {
    type = newType;
    centralSlopes = new double[3 * type.nodeCount()];
    type.shapes(ReferenceCell.of(type).centre(), new double[type.nodeCount()], centralSlopes);
    for (int axis = 0; axis < 3; axis++) {
      corner[axis] = type.referenceNode(0, axis);
    }
  }

  private void differentiate(int cell, int axis) {
    double alongX = 0;
    double alongY = 0;
    double alongZ = 0;
    for (int local = 1; local < type.nodeCount(); local++) {
      double offset = mesh.coordinate(mesh.node(cell, local), axis) - origin[axis];
      alongX += offset * centralSlopes[3 * local];
      alongY += offset * centralSlopes[3 * local + 1];
      alongZ += offset * centralSlopes[3 * local + 2];
    }
    jacobian[3 * axis] = alongX;
    jacobian[3 * axis + 1] = alongY;
    jacobian[3 * axis + 2] = alongZ;
    if (axis >= type.dimension()) {
      jacobian[4 * axis] = 1;
    }
  }

  double determinant() {
    return determinant;
  }

  /** The derivatives of the reference coordinates, row by row. The array is lent. */
  double[] inverse() {
    return inverse;
  }

  /** Fills the reference coordinates of the point that starts at an index. */
  void toReference(double[] points, int at, double[] reference) {
    double x = points[at] - origin[0];
    double y = points[at + 1] - origin[1];
    double z = points[at + 2] - origin[2];
    reference[0] = corner[0] + inverse[0] * x + inverse[1] * y + inverse[2] * z;
    reference[1] = corner[1] + inverse[3] * x + inverse[4] * y + inverse[5] * z;
    reference[2] = corner[2] + inverse[6] * x + inverse[7] * y + inverse[8] * z;
  }

  void toSpace(double[] reference, double[] position) {
    double x = reference[0] - corner[0];
    double y = reference[1] - corner[1];
    double z = reference[2] - corner[2];
    position[0] = origin[0] + (jacobian[0] * x + jacobian[1] * y + jacobian[2] * z);
    position[1] = origin[1] + (jacobian[3] * x + jacobian[4] * y + jacobian[5] * z);
    position[2] = origin[2] + (jacobian[6] * x + jacobian[7] * y + jacobian[8] * z);
  }

  /** Turns a gradient from reference axes to global ones. */
  void toGlobalGradient(double[] gradient) {
    double x = gradient[0];
    double y = gradient[1];
    double z = gradient[2];
    gradient[0] = x * inverse[0] + y * inverse[3] + z * inverse[6];
    gradient[1] = x * inverse[1] + y * inverse[4] + z * inverse[7];
    gradient[2] = x * inverse[2] + y * inverse[5] + z * inverse[8];
  }

  /** Whether each reference axis of another cell runs along one of this cell's. */
  boolean isAlignedWith(AffineMap other) {
    for (int theirs = 0; theirs < type.dimension(); theirs++) {
      double sum = 0;
      double largest = 0;
      for (int own = 0; own < type.dimension(); own++) {
        double rate = 0;
        for (int axis = 0; axis < 3; axis++) {
          rate += inverse[3 * own + axis] * other.jacobian[3 * axis + theirs];
        }
        sum += Math.abs(rate);
        largest = Math.max(largest, Math.abs(rate));
      }
      if (sum - largest > ROUNDING * largest) {
        return false;
      }
    }
    return true;
  }
}
