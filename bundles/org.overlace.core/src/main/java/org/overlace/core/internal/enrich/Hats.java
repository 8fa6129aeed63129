package org.overlace.core.internal.enrich;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.ReferenceCell;
import org.overlace.mesh.CellType;

/**
 * The functions of a cell's vertices, which are the partition of unity, beside its shape functions.
 */
public final class Hats {
  private static final Map<CellType, double[][]> AT_NODES = new ConcurrentHashMap<>();
  private static final int MOST_NODES = CellType.HEX27.nodeCount();

  private final double[] values = new double[MOST_NODES];
  private final double[] slopes = new double[3 * MOST_NODES];
  private final double[] shapeGradients = new double[3 * MOST_NODES];
  private double[] shapes = new double[0];
  private double[][] atNodes = new double[0][];

  void moveTo(CellPoint point) {
    CellType type = point.type();
    shapes = point.shapes();
    point.shapeGradients(shapeGradients);
    atNodes = AT_NODES.computeIfAbsent(type, Hats::atNodes);
    type.linear().shapes(point.reference(), values, slopes);
    for (int vertex = 0; vertex < type.vertexCount(); vertex++) {
      point.toGlobalGradient(slopes, 3 * vertex, slopes, 3 * vertex);
    }
  }

  private static double[][] atNodes(CellType type) {
    var table = new double[type.nodeCount()][type.vertexCount()];
    for (int local = 0; local < table.length; local++) {
      if (local < type.vertexCount()) {
        table[local][local] = 1;
      } else {
        type.linear()
            .shapes(
                ReferenceCell.of(type).points(new int[] {local}),
                table[local],
                new double[3 * MOST_NODES]);
      }
    }
    return table;
  }

  double value(int vertex) {
    return values[vertex];
  }

  double slope(int vertex, int axis) {
    return slopes[3 * vertex + axis];
  }

  double atNode(int vertex, int local) {
    return atNodes[local][vertex];
  }

  double shape(int local) {
    return shapes[local];
  }

  double[] shapeGradients() {
    return shapeGradients;
  }
}
