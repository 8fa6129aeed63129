package org.overlace.render;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overlace.core.internal.sketch.Mark;
import org.overlace.core.internal.snapshot.VisibleStructure;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Plane;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.Mesh;

/** Turns the members of marks into triangles, lines and dots. */
final class Outlines {
  private final VisibleStructure structure;
  private final int divisions;
  private final SurfaceBuilder builder;
  private final @Nullable Plane plane;
  private final DoubleArrayList lines = new DoubleArrayList();
  private final DoubleArrayList dots = new DoubleArrayList();

  /**
   * Some marks, in one colour.
   *
   * @param lines two points for each
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Drawn(Surface faces, double[] lines, double[] dots, int colour) {
    void strokeOn(Pen pen, Camera camera, Frame area, double width) {
      var path = new Path2D.Double();
      for (int point = 0; 3 * point < lines.length; point += 2) {
        Vector from = camera.project(Vector.at(lines, point), area.width(), area.height());
        Vector to = camera.project(Vector.at(lines, point + 1), area.width(), area.height());
        if (new Rectangle2D.Double(0, 0, area.width(), area.height())
            .intersectsLine(from.x(), from.y(), to.x(), to.y())) {
          path.moveTo(from.x(), from.y());
          path.lineTo(to.x(), to.y());
        }
      }
      pen.stroke(path, colour, width);
      for (int point = 0; 3 * point < dots.length; point++) {
        Vector place = camera.project(Vector.at(dots, point), area.width(), area.height());
        pen.fill(Pen.disc(place.x(), place.y(), width + 1), colour);
      }
    }
  }

  private Outlines(VisibleStructure structure, View view) {
    this.structure = structure;
    divisions = Faces.divisions(structure);
    plane = view.plane(structure);
    builder = new SurfaceBuilder(plane);
  }

  static Drawn of(
      List<Mark> marks, boolean withCells, int colour, VisibleStructure structure, View view) {
    var outlines = new Outlines(structure, view);
    marks.stream()
        .filter(mark -> view.shows(structure.parts().get(mark.part())))
        .forEach(mark -> outlines.add(mark, withCells));
    return new Drawn(
        outlines.builder.build(),
        outlines.lines.toDoubleArray(),
        outlines.dots.toDoubleArray(),
        colour);
  }

  private void add(Mark mark, boolean withCells) {
    Mesh mesh = structure.parts().get(mark.part()).mesh();
    var faces = new Faces(builder, mark.part(), mesh, divisions);
    Mark.Members members = mark.members();
    if (members.cells().length > 0) {
      if (withCells) {
        addCells(mesh, faces, members.cells());
      }
      return;
    }
    for (int facet : members.facets()) {
      int cell = Mesh.cellOfFacet(facet);
      switch (mesh.dimension()) {
        case 3 -> faces.whole(cell, Mesh.localFacet(facet));
        case 2 -> addLine(faces.enter(cell), mesh.type(cell).facetNodes(Mesh.localFacet(facet)));
        default ->
            dots.addElements(dots.size(), mesh.coordinates(), 3 * mesh.facetNodes(facet)[0], 3);
      }
    }
    for (int edge : members.edges()) {
      int cell = Mesh.cellOfEdge(edge);
      addLine(faces.enter(cell), mesh.type(cell).edgeNodes(Mesh.localEdge(edge)));
    }
    Arrays.stream(members.nodes())
        .filter(node -> isKept(mesh.coordinates(), 3 * node))
        .forEach(node -> dots.addElements(dots.size(), mesh.coordinates(), 3 * node, 3));
  }

  private static void addCells(Mesh mesh, Faces faces, int[] cells) {
    var members = new BitSet();
    Arrays.stream(cells).forEach(members::set);
    for (int cell : cells) {
      if (mesh.dimension() < 3) {
        faces.whole(cell, Faces.CELL);
        continue;
      }
      for (int facet = 0; facet < mesh.type(cell).facetCount(); facet++) {
        int neighbour = mesh.topology().neighbour(Mesh.facet(cell, facet));
        if (neighbour < 0 || !members.get(Mesh.cellOfFacet(neighbour))) {
          faces.whole(cell, facet);
        }
      }
    }
  }

  private void addLine(CellPoint point, int[] localNodes) {
    double[] ends = ReferenceCell.of(point.type()).points(localNodes);
    double[] way = Vectors.minus(Vectors.point(ends, 1), ends);
    int pieces = point.type().degree() > 1 ? divisions : 1;
    for (int piece = 0; piece < pieces; piece++) {
      double[] from =
          point.moveTo(Vectors.plus(ends, (double) piece / pieces, way), 0).position().clone();
      double[] to = point.moveTo(Vectors.plus(ends, (piece + 1.0) / pieces, way), 0).position();
      if (isKept(from, 0)) {
        lines.addElements(lines.size(), from);
        lines.addElements(lines.size(), to);
      }
    }
  }

  private boolean isKept(double[] points, int at) {
    return plane == null || plane.height(points, at) <= 0;
  }
}
