package org.overlace.core.internal.results;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.internal.PartModel;
import org.overlace.core.internal.Selection;
import org.overlace.core.problem.Region;
import org.overlace.core.result.PartResult;
import org.overlace.core.result.Quantity;
import org.overlace.core.result.Sample;
import org.overlace.fem.Body;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.PiecePoints;
import org.overlace.fem.Stack;
import org.overlace.geometry.Cover;
import org.overlace.mesh.Mesh;

/** The structure's recovered state at the points of one part. */
final class PartFields implements PartResult {
  private static final double WEIGHTLESS = 1e-9;

  private final Discretisation model;
  private final PartModel part;
  private final Body body;
  private final NodalField own;
  private final double[][] states;
  private final double[] weights;
  private final boolean[] isHidden;

  PartFields(Discretisation model, PartModel part, Recovery recovery) {
    this.model = model;
    this.part = part;
    body = part.body();
    own = recovery.of(body);
    states = new double[own.pointCount()][];
    weights = new double[states.length];
    isHidden = new boolean[states.length];
    model
        .work()
        .forEach(states.length, recovery::newPoints, (points, i) -> evaluate(i, points, recovery));
  }

  private void evaluate(int point, PiecePoints points, Recovery recovery) {
    var cell = new Layer(body, own.cell(point));
    states[point] = own.state(point);
    if (model.structure().isPlain(cell)) {
      weights[point] = 1;
      return;
    }
    double[] position = body.geometry().points(own.node(point));
    List<Layer> layers = model.structure().layersAt(position, cell);
    if (layers.isEmpty()) {
      isHidden[point] = true;
      return;
    }
    states[point] = recovery.state(points.loadPoint(layers, position), 0);
    for (LayerPoints layer : points.layers()) {
      weights[point] += layer.layer().body().equals(body) ? layer.weight(0) : 0;
    }
    isHidden[point] = weights[point] < WEIGHTLESS && !layers.get(0).body().equals(body);
  }

  /**
   * Visits a region's points, less those that are replaced. At a change of material, a region of
   * cells has only its own side.
   *
   * @return whether there were any
   */
  boolean visit(@Nullable Region region, Consumer<Sample> visitor) {
    var wanted = new BitSet();
    if (region == null || region.cells().length == 0) {
      BitSet nodes = region == null ? null : Selection.bits(region.nodes());
      IntStream.range(0, pointCount())
          .filter(p -> nodes == null || nodes.get(node(p)))
          .forEach(wanted::set);
    } else {
      for (int cell : region.cells()) {
        IntStream.range(0, mesh().type(cell).nodeCount())
            .forEach(local -> wanted.set(point(cell, local)));
      }
    }
    int[] shown = wanted.stream().filter(point -> !isHidden[point]).toArray();
    for (int point : shown) {
      visitor.accept(new PointSample(body.geometry().points(node(point)), states[point]));
    }
    return shown.length > 0;
  }

  @Override
  public String name() {
    return body.name();
  }

  @Override
  public Mesh mesh() {
    return body.mesh();
  }

  @Override
  public int pointCount() {
    return states.length;
  }

  @Override
  public int node(int point) {
    return own.node(point);
  }

  @Override
  public int point(int cell, int local) {
    return own.point(cell, local);
  }

  @Override
  public double[] values(Quantity quantity) {
    int size = quantity.size();
    var values = new double[states.length * size];
    Arrays.setAll(values, i -> quantity.reader().read(states[i / size], i % size));
    return values;
  }

  @Override
  public double[] weights() {
    return weights.clone();
  }

  @Override
  public boolean isReplaced(int cell) {
    Stack stack = model.structure().stack();
    return stack.over(body).stream()
        .anyMatch(overlay -> stack.side(new Layer(body, cell), overlay) == Cover.Side.COVERED);
  }

  @Override
  public String material(int cell) {
    return part.material(cell).name();
  }
}
