package org.overlace.core.internal.results;

import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.internal.PartModel;
import org.overlace.core.internal.snapshot.Blend;
import org.overlace.core.internal.snapshot.PartValues;
import org.overlace.core.internal.snapshot.Points;
import org.overlace.core.internal.snapshot.VisiblePart;
import org.overlace.fem.Body;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Stack;
import org.overlace.mesh.Mesh;

/**
 * Gathers the recovered states of one part, and blends them with those of the parts it overlaps.
 */
final class PartFields {
  private static final double WEIGHTLESS = 1e-9;

  private final Discretisation model;
  private final PartModel part;
  private final Body body;
  private final Recovery recovery;
  private final NodalField own;

  PartFields(Discretisation model, PartModel part, Recovery recovery) {
    this.model = model;
    this.part = part;
    this.recovery = recovery;
    body = part.body();
    own = recovery.of(body);
  }

  PartValues values(VisiblePart visible) {
    return new PartValues(visible, points(), own.states(), own.unaveraged(), blend());
  }

  private Points points() {
    Mesh mesh = body.mesh();
    int[] copiedNodes =
        IntStream.range(mesh.nodeCount(), own.pointCount()).map(own::node).toArray();
    var ofCells = new HashMap<Integer, int[]>();
    for (int node : copiedNodes) {
      for (int cell : mesh.topology().cellsOf(node)) {
        ofCells.put(
            cell,
            IntStream.range(0, mesh.type(cell).nodeCount())
                .map(local -> own.point(cell, local))
                .toArray());
      }
    }
    int[] materialOfCell = IntStream.range(0, mesh.cellCount()).map(part::materialIndex).toArray();
    return new Points(mesh, copiedNodes, ofCells, part.materialNames(), materialOfCell);
  }

  private Blend blend() {
    Stack stack = model.structure().stack();
    if (stack.over(body).isEmpty() && stack.under(body).isEmpty()) {
      return Blend.none(own.states(), own.pointCount());
    }
    Blend blend = Blend.none(own.states().clone(), own.pointCount());
    model
        .work()
        .forEach(
            own.pointCount(),
            recovery::newPoints,
            (points, point) -> blendAt(point, points, blend));
    return blend;
  }

  private void blendAt(int point, PiecePoints points, Blend blend) {
    var cell = new Layer(body, own.cell(point));
    if (model.structure().isPlain(cell)) {
      return;
    }
    double[] position = body.geometry().points(own.node(point));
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
