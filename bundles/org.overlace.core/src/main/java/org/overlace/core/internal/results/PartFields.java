package org.overlace.core.internal.results;

import java.util.List;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.internal.PartModel;
import org.overlace.core.internal.snapshot.Blend;
import org.overlace.core.internal.snapshot.PartValues;
import org.overlace.core.internal.snapshot.VisiblePart;
import org.overlace.fem.Body;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Stack;

/** Blends the recovered states of one part with those of the parts that it overlaps. */
final class PartFields {
  private static final double WEIGHTLESS = 1e-9;

  private final Discretisation model;
  private final Body body;
  private final Recovery recovery;
  private final OwnFields own;

  PartFields(Discretisation model, PartModel part, Recovery recovery, VisiblePart visible) {
    this.model = model;
    this.recovery = recovery;
    body = part.body();
    own = recovery.fields(part, visible);
  }

  PartValues values() {
    Blend blend = blend();
    own.inVoids().stream().forEach(point -> blend.weights()[point] = 0);
    blend.hidden().or(own.inVoids());
    return new PartValues(own.visible(), own.points(), own.states(), own.unaveraged(), blend);
  }

  private Blend blend() {
    Stack stack = model.structure().stack();
    int count = own.points().count();
    if (stack.over(body).isEmpty() && stack.under(body).isEmpty()) {
      return Blend.none(own.states(), count);
    }
    Blend blend = Blend.none(own.states().clone(), count);
    model
        .work()
        .forEach(count, recovery::newPoints, (points, point) -> blendAt(point, points, blend));
    return blend;
  }

  private void blendAt(int point, PiecePoints points, Blend blend) {
    var cell = new Layer(body, own.cells()[point]);
    if (model.structure().isPlain(cell)) {
      return;
    }
    double[] position = own.visible().geometry().points(own.points().node(point));
    List<Layer> layers = model.structure().layersAt(position, cell);
    double weight = 0;
    if (!layers.isEmpty()) {
      double[] state = recovery.state(points.loadPoint(layers, position), 0);
      System.arraycopy(state, 0, blend.states(), point * state.length, state.length);
      for (LayerPoints layer : points.layers()) {
        weight += layer.layer().body().equals(body) ? layer.weight(0) : 0;
      }
    }
    blend.weights()[point] = weight;
    if (layers.isEmpty() || !layers.get(0).body().equals(body)) {
      synchronized (blend) {
        blend.covered().set(point);
        blend.hidden().set(point, weight < WEIGHTLESS);
      }
    }
  }
}
