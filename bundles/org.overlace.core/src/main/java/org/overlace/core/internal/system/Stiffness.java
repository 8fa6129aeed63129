package org.overlace.core.internal.system;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.overlace.core.Location;
import org.overlace.core.SolveException;
import org.overlace.fem.Integrator;
import org.overlace.fem.Jets;
import org.overlace.fem.Law;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.Piece;
import org.overlace.fem.Stack;
import org.overlace.fem.Structure;
import org.overlace.fem.Sweep;

/** Assembles the weighted stiffness of the bodies, {@code Σ ∫ w flux(u) · jet(v)}. */
final class Stiffness {

  private Stiffness() {}

  static void assemble(LinearSystem system) {
    assemble(system, system.model().structure().volume());
  }

  /** The same for some of the structure's volume. */
  static void assemble(LinearSystem system, List<Piece> volume) {
    Structure structure = system.model().structure();
    Stack stack = structure.stack();
    Defects defects = system.defects();
    Pattern.reserve(system.model(), system.stiffness());
    system
        .sweep()
        .forEach(
            volume,
            (lane, piece) -> {
              double scale = stack.scale(piece);
              for (LayerPoints layer : lane.points().loadForStiffness(piece).layers()) {
                add(
                    system,
                    lane,
                    layer,
                    point -> scale * layer.weight(point) * layer.section(point));
                defects.subtractInside(lane.points(), layer, scale);
              }
            });
    system
        .sweep()
        .forEach(
            structure.floors(),
            (lane, piece) -> {
              LayerPoints layer = lane.points().load(piece).layers().get(0);
              double floor = stack.floor(piece.top());
              add(system, lane, layer, point -> floor * layer.section(point));
              defects.subtractInside(lane.points(), layer, floor);
            });
    int components = system.components();
    double[] diagonal = system.stiffness().diagonal(system.model().work());
    // A patch's cell with all its vertices on the glue boundary has no share.
    for (int unknown = 0; unknown < system.bodyFunctions() * components; unknown++) {
      if (!Double.isFinite(diagonal[unknown])) {
        throw new SolveException(
            Location.NONE,
            "The stiffness at %s is too large to compute with. Check the material's constants."
                .formatted(system.model().describe(unknown / components)));
      }
      if (diagonal[unknown] == 0
          || system.model().isShutOnAxis(unknown / components, unknown % components)) {
        system.discard(unknown);
      }
    }
  }

  private static void add(
      LinearSystem system, Sweep.Lane lane, LayerPoints layer, IntToDoubleFunction factor) {
    Law law = system.sweep().media().law(layer.layer());
    Integrator integrator = lane.integrator();
    int[] functions = layer.functions();
    Jets jets = layer.jets();
    lane.add(
        system.stiffness(),
        layer,
        layer,
        integrator.matrix(lane.points(), factor, jets, law, jets));
    if (law.hasPrestress()) {
      system.load().add(functions, integrator.prestressLoad(lane.points(), factor, jets, law));
    }
  }
}
