package org.overlace.core.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.overlace.fem.Body;
import org.overlace.fem.Jets;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.Overlay;
import org.overlace.fem.Piece;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Stack;
import org.overlace.fem.Structure;
import org.overlace.geometry.Cover;
import org.overlace.geometry.Vectors;

/**
 * How far the quadrature of glue zones misses the divergence theorem. For each function φ of weight
 * w it is the vector {@code ∮ w φ n − Σ ∇(w φ)}. It is zero on affine cells, and small on curved or
 * distorted ones; a uniform stress σ leaves the ghost force σ times it.
 */
final class Defects {
  /** A defect below this share of the sums that make it is rounding. */
  private static final double ROUNDING = 1e-11;

  /** The defect of one function, and a place in its support where the structure has material. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Defect(int function, double[] vector, double[] place) {}

  private final LinearSystem system;
  private final Structure structure;
  private final Stack stack;
  private final BitSet affected = new BitSet();
  private final Map<Integer, Tally> tallies = new HashMap<>();

  private static final class Tally {
    private final double[] vector = new double[3];
    private double size;
    private double bestScore = -1;
    private double[] place = new double[3];

    synchronized void add(double[] part, double partSize, double score, double[] at) {
      Arrays.setAll(vector, axis -> vector[axis] + part[axis]);
      size += partSize;
      if (score > bestScore || (score == bestScore && Arrays.compare(at, place) > 0)) {
        bestScore = score;
        place = at;
      }
    }
  }

  private Defects(LinearSystem system) {
    this.system = system;
    structure = system.model().structure();
    stack = structure.stack();
  }

  static List<Defect> of(LinearSystem system) {
    return new Defects(system).compute();
  }

  private List<Defect> compute() {
    markAffected();
    if (affected.isEmpty()) {
      return List.of();
    }
    affected.stream().forEach(function -> tallies.put(function, new Tally()));
    visit(
        structure.volume(),
        (piece, points, layer) -> subtractInside(points, layer, stack.scale(piece)));
    visit(
        structure.floors(),
        (piece, points, layer) -> subtractInside(points, layer, stack.floor(piece.top())));
    visit(structure.boundary(), (piece, points, layer) -> addOnBoundary(points, layer));
    var defects = new ArrayList<Defect>();
    for (int function : affected.stream().toArray()) {
      Tally tally = Objects.requireNonNull(tallies.get(function));
      if (Vectors.norm(tally.vector) > ROUNDING * tally.size) {
        defects.add(new Defect(function, tally.vector, tally.place));
      }
    }
    return defects;
  }

  /** All functions at consistent couplings, less those that a published one also weights. */
  private void markAffected() {
    var exempt = new BitSet();
    for (Overlay overlay : stack.overlays()) {
      BitSet marks = overlay.isConsistent() ? affected : exempt;
      Body base = overlay.base();
      for (int cell = 0; cell < base.mesh().cellCount(); cell++) {
        if (overlay.cover().side(cell) != Cover.Side.OUTSIDE) {
          Arrays.stream(base.functions(cell)).forEach(marks::set);
        }
      }
      Body patch = overlay.patch();
      marks.set(patch.firstFunction(), patch.firstFunction() + patch.space().size());
    }
    affected.andNot(exempt);
  }

  @FunctionalInterface
  private interface Visitor {
    void visit(Piece piece, PiecePoints points, LayerPoints layer);
  }

  private void visit(List<Piece> domain, Visitor visitor) {
    system
        .sweep()
        .forEach(
            domain,
            (lane, piece) -> {
              if (piece.layers().stream().anyMatch(this::isAffected)) {
                PiecePoints points = lane.points().load(piece);
                points.layers().forEach(layer -> visitor.visit(piece, points, layer));
              }
            });
  }

  private boolean isAffected(Layer layer) {
    return Arrays.stream(layer.body().functions(layer.cell())).anyMatch(affected::get);
  }

  private void subtractInside(PiecePoints points, LayerPoints layer, double scale) {
    Jets jets = layer.jets();
    int dimension = structure.dimension();

    boolean isRadial = isRadial(layer);
    var position = new double[3];
    var sums = new double[jets.functions()][3];
    var sizes = new double[jets.functions()];
    var centre = new double[3];
    double weighted = 0;
    double whole = 0;
    for (int point = 0; point < points.count(); point++) {
      double radius = isRadial ? points.position(point, position)[0] : 1;
      double measure = scale * points.measure(point);
      double weight = layer.weight(point);
      for (int axis = 0; axis < dimension; axis++) {
        double onGradient = measure * radius * weight;
        double onValue = measure * radius * layer.weightGradient(point, axis);
        onValue += isRadial && axis == 0 ? measure * weight : 0;
        for (int i = 0; i < sums.length; i++) {
          double term = onGradient * jets.get(point, axis, i) + onValue * jets.value(point, i);
          sums[i][axis] -= term;
          sizes[i] += Math.abs(term);
        }
        centre[axis] += measure * points.position(point, position)[axis];
      }
      weighted += measure * weight;
      whole += measure;
    }
    for (int axis = 0; axis < dimension; axis++) {
      centre[axis] /= whole;
    }
    tally(layer, sums, sizes, weighted, centre);
  }

  private void addOnBoundary(PiecePoints points, LayerPoints layer) {
    Jets jets = layer.jets();
    var position = new double[3];
    var normal = new double[3];
    var sums = new double[jets.functions()][3];
    for (int point = 0; point < points.count(); point++) {
      double radius = isRadial(layer) ? points.position(point, position)[0] : 1;
      double weight = points.measure(point) * radius * layer.weight(point);
      points.normal(point, normal);
      for (int i = 0; i < sums.length; i++) {
        for (int axis = 0; axis < 3; axis++) {
          sums[i][axis] += weight * jets.value(point, i) * normal[axis];
        }
      }
    }
    tally(layer, sums, new double[sums.length], -2, position);
  }

  private void tally(
      LayerPoints layer, double[][] sums, double[] sizes, double score, double[] at) {
    for (int i = 0; i < sums.length; i++) {
      Tally tally = tallies.get(layer.functions()[i]);
      if (tally != null) {
        tally.add(sums[i], sizes[i], score, at);
      }
    }
  }

  private boolean isRadial(LayerPoints layer) {
    return system.sweep().media().section(layer.layer().body()).isRadial();
  }
}
