package org.overlace.render;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;
import org.overlace.geometry.Plane;
import org.overlace.mesh.Mesh;

/** Collects the triangles of a surface, cell by cell, and clips them at a cutting plane. */
final class SurfaceBuilder {
  private final DoubleArrayList points = new DoubleArrayList();
  private final FloatArrayList references = new FloatArrayList();
  private final IntArrayList parts = new IntArrayList();
  private final IntArrayList cells = new IntArrayList();
  private final IntArrayList triangles = new IntArrayList();
  private final ByteArrayOutputStream edges = new ByteArrayOutputStream();
  private final FloatArrayList cellSizes = new FloatArrayList();
  private final @Nullable Plane plane;
  private int part;
  private int cell;
  private float cellSize;

  /** Keeps only what lies behind the plane, if there is one. */
  SurfaceBuilder(@Nullable Plane plane) {
    this.plane = plane;
  }

  /** Sets the cell of what is added from now on. */
  void enter(int newPart, Mesh mesh, int newCell) {
    part = newPart;
    cell = newCell;
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double side =
          mesh.coordinate(mesh.node(cell, 1), axis) - mesh.coordinate(mesh.node(cell, 0), axis);
      squared += side * side;
    }
    cellSize = (float) Math.sqrt(squared);
  }

  int vertex(double[] point, double[] reference) {
    for (int axis = 0; axis < 3; axis++) {
      points.add(point[axis]);
      references.add((float) reference[axis]);
    }
    parts.add(part);
    cells.add(cell);
    return cells.size() - 1;
  }

  /** Adds what the plane leaves of a triangle. Bit i of the sides is that from corner i on. */
  void triangle(int first, int second, int third, int meshSides) {
    if (plane == null) {
      uncut(first, second, third, meshSides);
      return;
    }
    int[] corners = {first, second, third};
    var kept = new IntArrayList(4);
    int keptSides = 0;
    for (int side = 0; side < 3; side++) {
      double from = plane.height(points.elements(), 3 * corners[side]);
      double to = plane.height(points.elements(), 3 * corners[(side + 1) % 3]);
      int isEdge = (meshSides >> side) & 1;
      if (from <= 0) {
        keptSides |= isEdge << kept.size();
        kept.add(corners[side]);
      }
      if ((from <= 0) != (to <= 0)) {
        keptSides |= (from <= 0 ? 0 : isEdge) << kept.size();
        kept.add(between(corners[side], corners[(side + 1) % 3], from / (from - to)));
      }
    }
    polygon(kept.toIntArray(), keptSides);
  }

  /** Adds a convex polygon as it is. */
  void polygon(int[] corners, int meshSides) {
    int last = corners.length - 1;
    for (int i = 1; i < last; i++) {
      int opening = i == 1 ? meshSides & 1 : 0;
      int closing = i + 1 == last ? (meshSides >> last) & 1 : 0;
      uncut(
          corners[0],
          corners[i],
          corners[i + 1],
          opening | (((meshSides >> i) & 1) << 1) | (closing << 2));
    }
  }

  private int between(int from, int to, double share) {
    var point = new double[3];
    var reference = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      point[axis] =
          (1 - share) * points.getDouble(3 * from + axis) + share * points.getDouble(3 * to + axis);
      reference[axis] =
          (1 - share) * references.getFloat(3 * from + axis)
              + share * references.getFloat(3 * to + axis);
    }
    return vertex(point, reference);
  }

  private void uncut(int first, int second, int third, int meshSides) {
    triangles.add(first);
    triangles.add(second);
    triangles.add(third);
    edges.write(meshSides);
    cellSizes.add(cellSize);
  }

  Surface build() {
    return new Surface(
        points.toDoubleArray(),
        references.toFloatArray(),
        parts.toIntArray(),
        cells.toIntArray(),
        triangles.toIntArray(),
        edges.toByteArray(),
        cellSizes.toFloatArray());
  }
}
