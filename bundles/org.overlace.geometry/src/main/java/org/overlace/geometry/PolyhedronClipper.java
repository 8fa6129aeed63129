package org.overlace.geometry;

import java.util.Arrays;

/** Clips a polyhedron. Its skeleton knows the cuts, so only the coordinates are worked out. */
final class PolyhedronClipper extends Clipper {
  private static final ThreadLocal<PolyhedronClipper> OWN =
      ThreadLocal.withInitial(PolyhedronClipper::new);

  private static final int ROOM = 32;

  /** Cuts write to these in turn. */
  private final double[][] buffers = new double[2][3 * ROOM];

  private int turn;
  private double[] heights = new double[ROOM];
  private double[] points = buffers[0];
  private Skeleton skeleton = Skeleton.TETRAHEDRON;
  private double tolerance;

  /** This thread's clipper, holding a polyhedron. */
  static PolyhedronClipper holding(Polyhedron polyhedron) {
    PolyhedronClipper clipper = OWN.get();
    clipper.points = polyhedron.points;
    clipper.skeleton = polyhedron.skeleton;
    clipper.tolerance = polyhedron.tolerance;
    return clipper;
  }

  @Override
  boolean cut(Plane plane) {
    int count = skeleton.vertexCount;
    if (heights.length < count) {
      heights = new double[2 * count];
    }
    int lost = 0;
    int hasBehind = 0;
    // Every vertex has three edges, so their number is even.
    for (int vertex = 0; vertex != count; vertex += 2) {
      double height = plane.height(points, 3 * vertex);
      double next = plane.height(points, 3 * vertex + 3);
      heights[vertex] = height;
      heights[vertex + 1] = next;
      lost |= (signBit(tolerance - height) + 2 * signBit(tolerance - next)) << vertex;
      hasBehind |= signBit(tolerance + height) | signBit(tolerance + next);
    }
    if (hasBehind != 0 && lost != 0) {
      apply(skeleton.cut(lost, heights, tolerance));
    }
    return hasBehind != 0;
  }

  private void apply(Skeleton.Cut cut) {
    int[] ends = cut.ends();
    int count = ends.length / 2;
    turn = 1 - turn;
    if (buffers[turn].length < 3 * count) {
      buffers[turn] = new double[6 * count];
    }
    double[] rest = buffers[turn];
    for (int vertex = 0; vertex != count; vertex++) {
      int near = ends[2 * vertex];
      int far = ends[2 * vertex + 1];
      double height = heights[near];
      // A vertex that stays has itself at both ends, so any finite share does, with no branch.
      int stays = ((near ^ far) - 1) >>> 31;
      double drop = height - heights[far] - stays;
      interpolate(points, near, far, height < -tolerance ? height / drop : 0, rest, vertex);
    }
    points = rest;
    skeleton = cut.rest();
  }

  @Override
  double measure() {
    int[] corners = skeleton.tetrahedra;
    double sum = 0;
    for (int i = 0; i != corners.length; i += 4) {
      sum +=
          Simplices.volume(
              points, 3 * corners[i], 3 * corners[i + 1], 3 * corners[i + 2], 3 * corners[i + 3]);
    }
    return sum;
  }

  @Override
  Convex remainder() {
    return new Polyhedron(Arrays.copyOf(points, 3 * skeleton.vertexCount), skeleton, tolerance);
  }
}
