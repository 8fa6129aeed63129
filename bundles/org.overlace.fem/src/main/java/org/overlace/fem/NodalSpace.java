package org.overlace.fem;

import org.overlace.geometry.CellPoint;
import org.overlace.mesh.Mesh;

/** The isoparametric shape functions of a mesh's own cells. */
public record NodalSpace(Mesh mesh) implements Space {
  @Override
  public int size() {
    return mesh.nodeCount();
  }

  @Override
  public int node(int function) {
    return function;
  }

  @Override
  public int degree(int cell) {
    return mesh.type(cell).degree();
  }

  @Override
  public int[] functions(int cell) {
    return mesh.cellNodes(cell);
  }

  @Override
  public boolean isIsoparametric(int cell) {
    return true;
  }

  @Override
  public void evaluate(CellPoint point, double[] values, double[] gradients) {
    System.arraycopy(point.shapes(), 0, values, 0, point.type().nodeCount());
    point.shapeGradients(gradients);
  }
}
