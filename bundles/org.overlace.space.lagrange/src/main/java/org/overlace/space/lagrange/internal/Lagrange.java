package org.overlace.space.lagrange.internal;

import org.overlace.core.keys.Settings;
import org.overlace.core.problem.Part;
import org.overlace.core.spi.SpaceKind;
import org.overlace.fem.Space;
import org.overlace.geometry.CellPoint;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/** The isoparametric elements of the mesh itself. */
public final class Lagrange implements SpaceKind {
  @Override
  public Space create(Part part, Settings settings, Work work) {
    return new NodalSpace(part.mesh());
  }

  private record NodalSpace(Mesh mesh) implements Space {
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
    public void evaluate(CellPoint point, double[] values, double[] gradients) {
      System.arraycopy(point.shapes(), 0, values, 0, point.type().nodeCount());
      point.shapeGradients(gradients);
    }
  }
}
