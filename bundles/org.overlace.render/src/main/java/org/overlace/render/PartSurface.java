package org.overlace.render;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.overlace.core.internal.snapshot.VisiblePart;
import org.overlace.core.internal.snapshot.VisibleStructure;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Plane;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;
import org.overlace.runtime.Work;

/** The closed surface of what patches leave of one part, and its section by a plane. */
final class PartSurface {
  private static final int[][] SIDES = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}};

  private final VisiblePart part;
  private final Mesh mesh;
  private final int divisions;
  private final Faces faces;
  private final @Nullable Cap cap;

  /** A side of a tetrahedron, in space and in its cell. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Side(double[] corners, double[] references) {}

  private PartSurface(
      SurfaceBuilder builder, int index, VisiblePart part, int divisions, @Nullable Plane plane) {
    this.part = part;
    this.divisions = divisions;
    mesh = part.mesh();
    faces = new Faces(builder, index, mesh, divisions);
    cap = plane == null ? null : new Cap(builder, plane);
  }

  /** The surface of the parts that a view shows. */
  static Surface of(VisibleStructure structure, View view, Work work) {
    Plane plane = view.plane(structure);
    var builder = new SurfaceBuilder(plane);
    int divisions = Faces.divisions(structure);
    for (int index = 0; index < structure.parts().size(); index++) {
      VisiblePart part = structure.parts().get(index);
      if (view.shows(part)) {
        new PartSurface(builder, index, part, divisions, plane).add(work);
      }
    }
    return builder.build();
  }

  private void add(Work work) {
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      if (cell % 4096 == 0) {
        work.checkCancelled();
      }
      if (part.isWhole(cell)) {
        addWhole(cell);
      }
    }
    part.remains().forEach(this::addRemains);
  }

  private void addWhole(int cell) {
    if (mesh.dimension() < 3) {
      faces.whole(cell, Faces.CELL);
      return;
    }
    for (int facet = 0; facet < mesh.type(cell).facetCount(); facet++) {
      if (!isBacked(cell, facet)) {
        faces.whole(cell, facet);
      }
    }
    if (cap != null && cap.crosses(mesh, cell)) {
      cap.whole(faces.enter(cell), divisions);
    }
  }

  /** Whether a whole cell of the part lies across a facet. */
  private boolean isBacked(int cell, int facet) {
    int neighbour = mesh.topology().neighbour(Mesh.facet(cell, facet));
    return neighbour >= 0 && part.isWhole(Mesh.cellOfFacet(neighbour));
  }

  private void addRemains(int cell, double[] simplices) {
    CellPoint point = faces.enter(cell);
    int length = 3 * (mesh.dimension() + 1);
    var unpaired = new LinkedHashMap<Set<Vector>, Side>();
    for (int start = 0; start < simplices.length; start += length) {
      double[] corners = Arrays.copyOfRange(simplices, start, start + length);
      var references = new double[length];
      for (int corner = 0; 3 * corner < length; corner++) {
        point.reach(Vectors.point(corners, corner));
        System.arraycopy(point.reference(), 0, references, 3 * corner, 3);
      }
      if (mesh.dimension() < 3) {
        faces.straight(corners, references);
        continue;
      }
      pairSides(corners, references, unpaired);
      if (cap != null) {
        cap.tetrahedron(point.type(), corners, references);
      }
    }
    unpaired.values().stream()
        .filter(side -> !isBacked(cell, side))
        .forEach(side -> faces.straight(side.corners(), side.references()));
  }

  /** A side that two tetrahedra share is inside, and is dropped. */
  private static void pairSides(
      double[] corners, double[] references, Map<Set<Vector>, Side> unpaired) {
    double[][] spokes = new double[3][];
    Arrays.setAll(spokes, i -> Vectors.minus(Vectors.point(corners, i + 1), corners));
    boolean isPositive = Vectors.dot(Vectors.cross(spokes[0], spokes[1]), spokes[2]) > 0;
    for (int[] side : SIDES) {
      int[] order = isPositive ? side : new int[] {side[0], side[2], side[1]};
      Set<Vector> key =
          Arrays.stream(order)
              .mapToObj(corner -> Vector.at(corners, corner))
              .collect(Collectors.toSet());
      if (unpaired.remove(key) == null) {
        unpaired.put(key, new Side(pick(corners, order), pick(references, order)));
      }
    }
  }

  private static double[] pick(double[] points, int[] order) {
    var picked = new double[9];
    Arrays.setAll(picked, i -> points[3 * order[i / 3] + i % 3]);
    return picked;
  }

  private boolean isBacked(int cell, Side side) {
    int facets = -1;
    for (int corner = 0; corner < 3; corner++) {
      facets &= Faces.facetsAt(mesh.type(cell), Vectors.point(side.references(), corner));
    }
    return facets != 0 && isBacked(cell, Integer.numberOfTrailingZeros(facets));
  }
}
