package org.overlace.coupling.arlequin.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.overlace.core.spi.Assembly;
import org.overlace.fem.Integrator;
import org.overlace.fem.Jets;
import org.overlace.fem.Law;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.Media;
import org.overlace.fem.Overlay;
import org.overlace.fem.Piece;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Sweep;

/**
 * The term that the published method leaves out: b(u, v) = ∫ (σ̄(u) ∇α) · (v₂ − v₁).
 *
 * <p>Testing the true problem with v = (1 − α) v₁ + α v₂ gives the weighted energy and, by the
 * product rule, this term, where σ̄ is the weighted stress. With it the exact solution solves the
 * discrete system with a zero multiplier. Where more than two bodies overlap, it is the share of
 * {@code Σ σ̄ : (v ⊗ ∇w)} that comes from the gradient of this patch's α.
 */
record Consistency(Assembly assembly, Overlay overlay) {
  /** A slope that varies by less than this share of itself is uniform. */
  private static final double ROUNDING = 1e-13;

  /** Makes room for the pieces of the zone. */
  void reserve(List<Piece> zone) {
    ZonePattern.reserve(
        assembly.consistency(),
        zone,
        piece -> piece.layers().subList(piece.layerOf(overlay.patch()), piece.layers().size()),
        Piece::layers,
        assembly.sweep().work());
  }

  /** Adds the piece that a lane has loaded. */
  void integrate(Sweep.Lane lane, Piece piece) {
    int patch = piece.layerOf(overlay.patch());
    double scale = assembly.structure().stack().scale(piece);
    double[] slope = uniformSlope(lane.points(), patch);
    if (slope == null || hasPrestress(piece)) {
      integrateInGeneral(lane, patch, scale);
    } else {
      integrateTractions(lane, patch, scale, slope);
    }
  }

  private boolean hasPrestress(Piece piece) {
    return piece.layers().stream().anyMatch(l -> assembly.sweep().media().law(l).hasPrestress());
  }

  /** ∇α if it is the same at all points, as in a straight simplex; otherwise null. */
  private double @Nullable [] uniformSlope(PiecePoints points, int patch) {
    LayerPoints layer = points.layers().get(patch);
    var slope = new double[layer.jets().slots() - 1];
    double size = 0;
    for (int axis = 0; axis < slope.length; axis++) {
      slope[axis] = layer.shareGradient(0, axis);
      size += Math.abs(slope[axis]);
    }
    for (int point = 1; point < points.count(); point++) {
      for (int axis = 0; axis < slope.length; axis++) {
        if (Math.abs(layer.shareGradient(point, axis) - slope[axis]) > ROUNDING * size) {
          return null;
        }
      }
    }
    return slope;
  }

  /** A uniform slope goes into the law, so that the test functions enter by their values alone. */
  private void integrateTractions(Sweep.Lane lane, int patch, double scale, double[] slope) {
    PiecePoints points = lane.points();
    Media media = assembly.sweep().media();
    for (LayerPoints trial : points.layers()) {
      var traction = new Traction(media.law(trial.layer()), media.components(), slope);
      for (int index = patch; index < points.layers().size(); index++) {
        int tested = index;
        LayerPoints test = points.layers().get(tested);
        IntToDoubleFunction factor =
            point ->
                scale
                    * trial.weight(point)
                    * trial.section(point)
                    * points.weightRate(tested, patch, point);
        double[] local =
            lane.integrator().matrix(points, factor, test.jets(), traction, trial.jets());
        lane.add(assembly.consistency(), test, trial, local);
      }
    }
  }

  private void integrateInGeneral(Sweep.Lane lane, int patch, double scale) {
    PiecePoints points = lane.points();
    List<LayerPoints> sharing = points.layers().subList(patch, points.layers().size());
    int[] tests =
        sharing.stream().flatMapToInt(layer -> Arrays.stream(layer.functions())).toArray();
    Jets jets = lane.spare();
    jets.resize(points.count(), tests.length, assembly.structure().dimension());
    int first = 0;
    for (int index = patch; index < points.layers().size(); index++) {
      fillValueTimesSlope(points, patch, index, jets, first);
      first += points.layers().get(index).functions().length;
    }
    for (LayerPoints trial : points.layers()) {
      addStressOf(trial, lane, tests, scale);
    }
  }

  /** Fills φ ∇w for the functions of one layer, in the places of their gradients. */
  private static void fillValueTimesSlope(
      PiecePoints points, int patch, int index, Jets jets, int first) {
    LayerPoints layer = points.layers().get(index);
    int dimension = jets.slots() - 1;
    for (int point = 0; point < points.count(); point++) {
      double rate = points.weightRate(index, patch, point);
      for (int axis = 0; axis <= dimension; axis++) {
        double slope =
            axis < dimension ? rate * points.layers().get(patch).shareGradient(point, axis) : 0;
        for (int i = 0; i < layer.functions().length; i++) {
          jets.set(point, axis, first + i, slope * layer.jets().value(point, i));
        }
      }
    }
  }

  private void addStressOf(LayerPoints trial, Sweep.Lane lane, int[] tests, double scale) {
    Jets jets = lane.spare();
    Law law = assembly.sweep().media().law(trial.layer());

    IntToDoubleFunction factor = point -> scale * trial.weight(point) * trial.section(point);
    Integrator integrator = lane.integrator();
    assembly
        .consistency()
        .add(
            tests,
            trial.functions(),
            integrator.matrix(lane.points(), factor, jets, law, trial.jets()));
    if (law.hasPrestress()) {
      assembly.load().add(tests, integrator.prestressLoad(lane.points(), factor, jets, law));
    }
  }
}
