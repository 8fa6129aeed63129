package org.overlace.render;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Plane;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;

/** Closes a solid where a plane cuts it. */
final class Cap {
  /** How far a curved cell may bulge past its nodes, for their spread. */
  private static final double BULGE = 0.1;

  private final SurfaceBuilder builder;
  private final Plane plane;

  Cap(SurfaceBuilder builder, Plane plane) {
    this.builder = builder;
    this.plane = plane;
  }

  /** Whether the plane may pass through a cell. */
  boolean crosses(Mesh mesh, int cell) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    CellType type = mesh.type(cell);
    for (int local = 0; local < type.nodeCount(); local++) {
      double height = plane.height(mesh.coordinates(), 3 * mesh.node(cell, local));
      least = Math.min(least, height);
      most = Math.max(most, height);
    }
    double margin = type.degree() > 1 ? BULGE * (most - least) : 0;
    return least - margin <= 0 && most + margin > 0;
  }

  /** Adds the section of the whole cell that a point is in. */
  void whole(CellPoint point, int divisions) {
    CellType type = point.type();
    int halvings = type.degree() == 1 ? 0 : type == CellType.TET10 && divisions >= 4 ? 2 : 1;
    var corners = new double[12];
    for (double[] references : ReferenceCell.of(type).simplices(Faces.CELL, halvings)) {
      for (int at = 0; at < corners.length; at += 3) {
        System.arraycopy(point.moveTo(references, at).position(), 0, corners, at, 3);
      }
      tetrahedron(type, corners, references);
    }
  }

  /** Adds the section of a straight tetrahedron in a cell of this type. */
  void tetrahedron(CellType type, double[] corners, double[] references) {
    var behind = new IntArrayList(4);
    var ahead = new IntArrayList(4);
    for (int corner = 0; corner < 4; corner++) {
      (plane.height(corners, 3 * corner) <= 0 ? behind : ahead).add(corner);
    }
    var points = new ArrayList<double[]>();
    var places = new ArrayList<double[]>();
    for (int i = 0; i < behind.size(); i++) {
      for (int j = 0; j < ahead.size(); j++) {
        // Going back through the second row keeps a quadrilateral's corners in turn.
        int from = behind.getInt(i);
        int to = ahead.getInt(i % 2 == 0 ? j : ahead.size() - 1 - j);
        double depth = plane.height(corners, 3 * from);
        double share = depth / (depth - plane.height(corners, 3 * to));
        points.add(between(corners, from, to, share));
        places.add(between(references, from, to, share));
      }
    }
    if (!points.isEmpty()) {
      polygon(type, points, places);
    }
  }

  private void polygon(CellType type, List<double[]> points, List<double[]> places) {
    int count = points.size();
    double[] normal =
        Vectors.cross(
            Vectors.minus(points.get(2), points.get(0)),
            Vectors.minus(points.get(count - 1), points.get(1)));
    if (Vectors.dot(normal, plane.normal()) < 0) {
      Collections.reverse(points);
      Collections.reverse(places);
    }
    var vertices = new int[count];
    int meshSides = 0;
    for (int i = 0; i < count; i++) {
      vertices[i] = builder.vertex(points.get(i), places.get(i));
      meshSides |= isOnFacet(type, places.get(i), places.get((i + 1) % count)) ? 1 << i : 0;
    }
    builder.polygon(vertices, meshSides);
  }

  /** A facet that lies along the plane has all of the section on it, and so does not count. */
  private static boolean isOnFacet(CellType type, double[] from, double[] to) {
    for (int facet = 0; facet < type.facetCount(); facet++) {
      Plane side = ReferenceCell.of(type).plane(facet);
      if (Math.abs(side.height(from, 0)) + Math.abs(side.height(to, 0)) < 1e-9) {
        return true;
      }
    }
    return false;
  }

  private static double[] between(double[] points, int from, int to, double share) {
    double[] start = Vectors.point(points, from);
    return Vectors.plus(start, share, Vectors.minus(Vectors.point(points, to), start));
  }
}
