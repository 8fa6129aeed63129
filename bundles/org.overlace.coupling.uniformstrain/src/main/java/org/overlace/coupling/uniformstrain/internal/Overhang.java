package org.overlace.coupling.uniformstrain.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.overlace.core.spi.Assembly;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.Media;
import org.overlace.fem.Piece;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Rule;
import org.overlace.fem.Seam;
import org.overlace.fem.Trace;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.MeshGeometry;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Simplices;
import org.overlace.geometry.Vectors;

/**
 * The tie of faces that reach past the primary side's rim. Only the covered part of a face is
 * replaced, which the seam's segments give. Some nodes of such a face are free, so a spring on the
 * jump holds it; a uniform state has no jump, and does not feel the spring. Across a gap, the
 * primary's functions are extended to the secondary's face.
 */
final class Overhang {
  /** The spring's stiffness, in units of the secondary cell's own across the face. */
  private static final double STIFFNESS = 10;

  private final Trace trace;

  Overhang(Seam seam) {
    trace = seam.secondary();
  }

  /** Adds ∫ φ n of the primary's functions, less that of the secondary's, over a facet's cover. */
  void add(int facet, AreaVectors sums) {
    trace.segments(facet).forEach(segment -> add(segment.piece(), sums));
  }

  private static void add(Piece piece, AreaVectors sums) {
    int dimension = piece.dimension();
    // The functions of a quadrilateral that is no parallelogram are no polynomials in space.
    Rule rule = Rule.onSimplex(dimension, 12);
    Layer first = piece.layers().get(0);
    Layer second = piece.layers().get(1);
    double[][] ownTargets = sums.of(first.body(), first.body().mesh().cellNodes(first.cell()));
    double[][] otherTargets = sums.of(second.body(), second.body().mesh().cellNodes(second.cell()));
    CellPoint own = new CellPoint(first.body().mesh()).enter(first.cell());
    CellPoint other = new CellPoint(second.body().mesh()).enter(second.cell());
    var place = new double[3];
    for (int at = 0; at < piece.data().length; at += 3 * (dimension + 1)) {
      double measure = Simplices.measure(dimension, piece.data(), at);
      for (int i = 0; i < rule.size(); i++) {
        rule.place(i, dimension, piece.data(), at, place);
        double[] area = moveOnFacet(own, piece, place);
        other.reach(own.position());
        double weight = measure * rule.weights()[i] * sums.weight(own.position());
        AreaVectors.add(ownTargets, own.shapes(), -weight, area);
        AreaVectors.add(otherTargets, other.shapes(), weight, area);
      }
    }
  }

  /** Goes to a place of a piece, and gives the area vector for a unit of the piece's measure. */
  private static double[] moveOnFacet(CellPoint point, Piece piece, double[] place) {
    boolean isPhysical = piece.form() == Piece.Form.PHYSICAL;
    if (isPhysical) {
      point.reach(place);
    } else {
      point.moveTo(place, 0);
    }
    var normal = new double[3];
    point.toGlobalGradient(
        ReferenceCell.of(point.type()).plane(piece.facet()).normal(), 0, normal, 0);
    return isPhysical
        ? Vectors.unit(normal)
        : Vectors.plus(new double[3], point.determinant(), normal);
  }

  /** Adds the springs of the faces that are partly covered. */
  void addSprings(Assembly assembly) {
    var points = new PiecePoints(assembly.sweep().stack(), assembly.sweep().media());
    for (Trace.Segment segment : trace.segments()) {
      if (!trace.isCovered(segment.facet())) {
        addSpring(Seam.load(points, segment), segment.facet(), assembly);
      }
    }
  }

  private void addSpring(PiecePoints points, int facet, Assembly assembly) {
    LayerPoints own = points.layers().get(0);
    LayerPoints other = points.layers().get(1);
    int count = own.functions().length;
    int[] functions =
        IntStream.concat(Arrays.stream(own.functions()), Arrays.stream(other.functions()))
            .toArray();
    Media media = assembly.sweep().media();
    MeshGeometry geometry = trace.body().geometry();
    double modulus = media.modulus(own.layer(), points.position(0, new double[3]));
    double depth = geometry.extent(own.layer().cell(), geometry.normal(facet));
    int components = media.components();
    int size = functions.length * components;
    var matrix = new double[size * size];
    var jumps = new double[functions.length];
    for (int point = 0; point < points.count(); point++) {
      for (int i = 0; i < jumps.length; i++) {
        jumps[i] = i < count ? own.jets().value(point, i) : -other.jets().value(point, i - count);
      }
      double weight = STIFFNESS * modulus / depth * points.measure(point) * own.section(point);
      for (int row = 0; row < size; row++) {
        for (int i = 0; i < jumps.length; i++) {
          matrix[row * size + i * components + row % components] +=
              weight * jumps[row / components] * jumps[i];
        }
      }
    }
    assembly.terms().add(functions, functions, matrix);
  }
}
