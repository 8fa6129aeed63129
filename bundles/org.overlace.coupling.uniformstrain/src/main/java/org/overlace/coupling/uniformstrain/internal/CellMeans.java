package org.overlace.coupling.uniformstrain.internal;

import java.util.Arrays;
import java.util.List;
import org.overlace.fem.Rule;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.ReferenceCell;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;

/** The means of a cell's shape functions and of their gradients. */
final class CellMeans {

  private final double[] values;
  private final double[] gradients;
  private final double[] centre = new double[3];
  private final double measure;

  CellMeans(Mesh mesh, int cell) {
    CellType type = mesh.type(cell);
    values = new double[type.nodeCount()];
    gradients = new double[3 * values.length];
    Rule rule = Rule.on(type, 2 * type.degree());
    CellPoint point = new CellPoint(mesh).enter(cell);
    var here = new double[gradients.length];
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      point.moveTo(rule.points(), 3 * i).shapeGradients(here);
      double weight = rule.weights()[i] * point.determinant() * ReferenceCell.of(type).measure();
      sum += weight;
      add(weight, point.shapes(), values);
      add(weight, here, gradients);
      add(weight, point.position(), centre);
    }
    measure = sum;
    for (double[] integrals : List.of(values, gradients, centre)) {
      Arrays.setAll(integrals, k -> integrals[k] / measure);
    }
  }

  private static void add(double weight, double[] terms, double[] sums) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += weight * terms[k];
    }
  }

  double measure() {
    return measure;
  }

  double[] centre() {
    return centre;
  }

  double value(int local) {
    return values[local];
  }

  double gradient(int local, int axis) {
    return gradients[3 * local + axis];
  }
}
