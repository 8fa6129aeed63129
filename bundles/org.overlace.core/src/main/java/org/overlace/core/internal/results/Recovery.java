package org.overlace.core.internal.results;

import java.util.List;
import org.overlace.core.internal.Discretisation;
import org.overlace.fem.Body;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.PiecePoints;

/** The recovered state of a whole structure: the weighted blend of its parts' nodal fields. */
final class Recovery {
  private final Discretisation model;
  private final double[] unknowns;
  private final List<NodalField> fields;

  Recovery(Discretisation model, double[] unknowns) {
    this.model = model;
    this.unknowns = unknowns;
    fields = model.parts().stream().map(part -> new NodalField(model, part, unknowns)).toList();
  }

  NodalField of(Body body) {
    return fields.get(body.index());
  }

  PiecePoints newPoints() {
    return new PiecePoints(model.structure().stack(), model);
  }

  double[] state(PiecePoints points, int point) {
    int components = model.components();
    var state = new double[States.size(model)];
    for (LayerPoints layer : points.layers()) {
      double weight = layer.weight(point);
      int[] functions = layer.functions();
      for (int i = 0; i < functions.length * components; i++) {
        double unknown = unknowns[functions[i / components] * components + i % components];
        state[i % components] += weight * layer.jets().value(point, i / components) * unknown;
      }
      Layer cell = layer.layer();
      of(cell.body()).addInterpolated(cell.cell(), layer.reference(point), weight, state);
    }
    return state;
  }
}
