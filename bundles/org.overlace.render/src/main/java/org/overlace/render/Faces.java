package org.overlace.render;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.overlace.core.internal.snapshot.VisiblePart;
import org.overlace.core.internal.snapshot.VisibleStructure;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;

/** Divides the faces of one part's cells into triangles that follow their shape and their field. */
final class Faces {
  /** In the place of a facet, for a cell of a plane mesh. */
  static final int CELL = -1;

  /** A bar is drawn as a strip, this wide for its length. */
  private static final double STRIP = 0.03;

  /** Reference coordinates of cut cells are only as good as the straight shards they come from. */
  private static final double ON_FACET = 1e-4;

  private static final int TRIANGLE_BUDGET = 120_000;
  private static final int FINEST = 8;
  private static final int FINEST_LINEAR = 4;

  private final SurfaceBuilder builder;
  private final int part;
  private final Mesh mesh;
  private final int divisions;
  private final CellPoint point;
  private final double[] place = new double[3];

  /** Faces with each side in this many pieces at most. */
  Faces(SurfaceBuilder builder, int part, Mesh mesh, int divisions) {
    this.builder = builder;
    this.part = part;
    this.mesh = mesh;
    this.divisions = divisions;
    point = new CellPoint(mesh);
  }

  /** As many pieces for a side as keep the picture of this structure quick to turn. */
  static int divisions(VisibleStructure structure) {
    long faces =
        structure.parts().stream()
            .map(VisiblePart::mesh)
            .mapToLong(
                mesh ->
                    mesh.dimension() == 3
                        ? mesh.topology().boundaryFacets().length
                        : mesh.cellCount())
            .sum();
    int least = faces < TRIANGLE_BUDGET ? 2 : 1;
    return (int) Math.max(least, Math.min(FINEST, Math.sqrt(TRIANGLE_BUDGET / (2.0 * faces))));
  }

  /** The facets of a reference cell that a point lies on, a bit for each. */
  static int facetsAt(CellType type, double[] reference) {
    int facets = 0;
    for (int facet = 0; facet < type.facetCount(); facet++) {
      facets |=
          Math.abs(ReferenceCell.of(type).plane(facet).height(reference, 0)) < ON_FACET
              ? 1 << facet
              : 0;
    }
    return facets;
  }

  /** Goes to a cell, and gives the point that moves in it. */
  CellPoint enter(int cell) {
    builder.enter(part, mesh, cell);
    return point.enter(cell);
  }

  /** Adds a whole facet of a solid, or a whole cell in fewer dimensions. */
  void whole(int cell, int facet) {
    CellType type = enter(cell).type();
    ReferenceCell reference = ReferenceCell.of(type);
    if (type.dimension() == 1) {
      strip(new double[] {-1, 0, 0}, new double[] {1, 0, 0});
      return;
    }
    double[] corners =
        facet == CELL
            ? reference.points(IntStream.range(0, type.vertexCount()).toArray())
            : reference.facetVertices(facet);
    if (corners.length == 9) {
      triangle(corners, pieces(type), 0b111, place -> point.moveTo(place, 0).position());
    } else {
      quadrilateral(corners, pieces(type));
    }
  }

  /** Adds a straight segment or triangle in space, which lies in the current cell. */
  void straight(double[] corners, double[] references) {
    if (corners.length == 6) {
      strip(Vectors.point(references, 0), Vectors.point(references, 1));
      return;
    }
    CellType type = point.type();
    int meshSides = 0;
    double longest = 0;
    for (int side = 0; side < 3; side++) {
      double[] from = Vectors.point(references, side);
      double[] to = Vectors.point(references, (side + 1) % 3);
      int shared = Integer.bitCount(facetsAt(type, from) & facetsAt(type, to));
      meshSides |= shared >= type.dimension() - 1 ? 1 << side : 0;
      longest = Math.max(longest, Vectors.distance(from, to));
    }
    // Solids are cut into so many pieces that halving each is plenty.
    int finest = type.dimension() == 3 ? Math.min(2, pieces(type)) : pieces(type);
    int pieces = (int) Math.max(1, Math.min(finest, Math.round(finest * longest / 2)));
    triangle(
        corners,
        pieces,
        meshSides,
        place -> {
          point.reach(place);
          return place;
        });
  }

  private int pieces(CellType type) {
    if (type.degree() > 1) {
      return divisions;
    }
    boolean isAffine = type.vertexCount() == type.dimension() + 1;
    return isAffine || divisions <= 2 ? 1 : Math.min(divisions, FINEST_LINEAR);
  }

  /** Adds a lattice. The locator moves the cell's point to a place, and gives its position. */
  private void triangle(
      double[] corners, int pieces, int meshSides, UnaryOperator<double[]> locator) {
    var rows = new int[pieces + 1][];
    for (int row = 0; row <= pieces; row++) {
      rows[row] = new int[pieces + 1 - row];
      for (int column = 0; column < rows[row].length; column++) {
        for (int axis = 0; axis < 3; axis++) {
          place[axis] =
              ((pieces - row - column) * corners[axis]
                      + column * corners[3 + axis]
                      + row * corners[6 + axis])
                  / pieces;
        }
        rows[row][column] = builder.vertex(locator.apply(place), point.reference());
      }
    }
    for (int row = 0; row < pieces; row++) {
      int[] lower = rows[row];
      int[] upper = rows[row + 1];
      for (int column = 0; column < upper.length; column++) {
        int onSides =
            (row == 0 ? 1 : 0) | (column == upper.length - 1 ? 2 : 0) | (column == 0 ? 4 : 0);
        builder.triangle(lower[column], lower[column + 1], upper[column], onSides & meshSides);
        if (column + 1 < upper.length) {
          builder.triangle(lower[column + 1], upper[column + 1], upper[column], 0);
        }
      }
    }
  }

  /** Every quadrilateral of a reference cell is a parallelogram. */
  private void quadrilateral(double[] corners, int pieces) {
    int stride = pieces + 1;
    var vertices = new int[stride * stride];
    for (int i = 0; i < vertices.length; i++) {
      int column = i % stride;
      int row = i / stride;
      for (int axis = 0; axis < 3; axis++) {
        place[axis] =
            ((pieces - row - column) * corners[axis]
                    + column * corners[3 + axis]
                    + row * corners[9 + axis])
                / pieces;
      }
      vertices[i] = builder.vertex(point.moveTo(place, 0).position(), place);
    }
    for (int row = 0; row < pieces; row++) {
      for (int column = 0; column < pieces; column++) {
        int at = row * stride + column;
        builder.triangle(
            vertices[at],
            vertices[at + 1],
            vertices[at + stride + 1],
            (row == 0 ? 1 : 0) | (column == pieces - 1 ? 2 : 0));
        builder.triangle(
            vertices[at],
            vertices[at + stride + 1],
            vertices[at + stride],
            (row == pieces - 1 ? 2 : 0) | (column == 0 ? 4 : 0));
      }
    }
  }

  private void strip(double[] from, double[] to) {
    double[] lift = {0, STRIP * (mesh.max()[0] - mesh.min()[0]) / 2, 0};
    var lower = new int[divisions + 1];
    var upper = new int[divisions + 1];
    for (int i = 0; i <= divisions; i++) {
      point.moveTo(Vectors.plus(from, (double) i / divisions, Vectors.minus(to, from)), 0);
      lower[i] = builder.vertex(Vectors.plus(point.position(), -1, lift), point.reference());
      upper[i] = builder.vertex(Vectors.plus(point.position(), 1, lift), point.reference());
    }
    for (int i = 0; i < divisions; i++) {
      builder.triangle(lower[i], lower[i + 1], upper[i + 1], i == divisions - 1 ? 2 : 0);
      builder.triangle(lower[i], upper[i + 1], upper[i], i == 0 ? 4 : 0);
    }
  }
}
