package org.overlace.render;

import java.util.function.Supplier;
import org.overlace.core.internal.snapshot.VisibleStructure;
import org.overlace.mesh.CellType;
import org.overlace.runtime.Work;

/**
 * Triangles on the cells of a structure. Each vertex knows its place in a cell, so that any field
 * can be laid on it.
 *
 * @param points three coordinates for each vertex
 * @param references three for each vertex, in its cell
 * @param parts the part of each vertex
 * @param cells the cell of each vertex
 * @param triangles three vertices each, anticlockwise from outside
 * @param edges for each triangle, a bit for each side that lies on an edge of the mesh
 * @param cellSizes for each triangle, about how long its cell is
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data that is never compared.
record Surface(
    double[] points,
    float[] references,
    int[] parts,
    int[] cells,
    int[] triangles,
    byte[] edges,
    float[] cellSizes) {
  private static final int BATCH = 2048;

  /** Takes a vertex, with the shape functions of its cell there. */
  interface Visitor {
    void visit(int vertex, double[] shapes, int nodeCount);
  }

  int vertexCount() {
    return cells.length;
  }

  int triangleCount() {
    return edges.length;
  }

  double[] reference(int vertex) {
    return new double[] {
      references[3 * vertex], references[3 * vertex + 1], references[3 * vertex + 2]
    };
  }

  /** Visits all vertices in parallel, with a visitor for each batch. */
  void forEachVertex(VisibleStructure structure, Supplier<Visitor> visitors, Work work) {
    work.forEach(
        (vertexCount() + BATCH - 1) / BATCH,
        batch -> {
          Visitor visitor = visitors.get();
          var shapes = new double[CellType.HEX27.nodeCount()];
          var gradients = new double[3 * shapes.length];
          for (int vertex = batch * BATCH;
              vertex < Math.min(vertexCount(), (batch + 1) * BATCH);
              vertex++) {
            CellType type = structure.parts().get(parts[vertex]).mesh().type(cells[vertex]);
            type.shapes(reference(vertex), shapes, gradients);
            visitor.visit(vertex, shapes, type.nodeCount());
          }
        });
  }
}
