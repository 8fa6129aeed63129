package org.overlace.core.internal.results;

import java.util.Arrays;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.spi.Medium;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.PiecePoints;

/** Evaluates the state of a solution from the elements' own gradients. Each thread has its own. */
final class States {
  private final Discretisation model;
  private final double[] unknowns;
  private final int slots;
  private final double[] jet;
  private final double[] position = new double[3];
  private final double[] own;

  States(Discretisation model, double[] unknowns) {
    this.model = model;
    this.unknowns = unknowns;
    slots = model.structure().dimension() + 1;
    jet = new double[model.components() * slots];
    own = new double[size(model)];
  }

  static int size(Discretisation model) {
    return model.parts().get(0).medium(0).stateSize();
  }

  /** The state of one layer at a point. The array is lent. */
  double[] of(PiecePoints points, LayerPoints layer, int point) {
    layer.fieldJet(point, unknowns, model.components(), jet);
    for (int component = 0; component < model.components(); component++) {
      own[component] = jet[(component + 1) * slots - 1];
    }
    model.law(layer.layer()).derive(points.position(point, position), jet, own);
    return own;
  }

  /** Fills the weighted state of all layers at a point. */
  void blend(PiecePoints points, int point, double[] state) {
    Arrays.fill(state, 0);
    for (LayerPoints layer : points.layers()) {
      double[] part = of(points, layer, point);
      for (int i = 0; i < state.length; i++) {
        state[i] += layer.weight(point) * part[i];
      }
    }
  }

  /** The energy of a piece. */
  double energy(PiecePoints points) {
    double energy = 0;
    for (LayerPoints layer : points.layers()) {
      Medium medium = model.law(layer.layer());
      for (int point = 0; point < points.count(); point++) {
        double[] state = of(points, layer, point);
        double volume = points.measure(point) * layer.weight(point) * layer.section(point);
        energy += volume * medium.energy(position, state);
      }
    }
    return energy;
  }
}
