package org.overlace.core.archive.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.overlace.core.internal.snapshot.Blend;
import org.overlace.core.internal.snapshot.PartValues;
import org.overlace.core.internal.snapshot.Snapshot;
import org.overlace.core.internal.snapshot.Unaveraged;
import org.overlace.core.result.Quantity;
import org.overlace.core.result.Sample;
import org.overlace.mesh.Mesh;

/**
 * Makes a snapshot free of code. A quantity that a physics works out in a way of its own gets
 * places in the state, so that it can be read without that physics.
 */
final class Tabulation {
  private final List<Quantity> derived;
  private final int size;
  private final int widened;

  private Tabulation(List<Quantity> derived, int size) {
    this.derived = derived;
    this.size = size;
    widened = size + derived.stream().mapToInt(Quantity::size).sum();
  }

  static Snapshot of(Snapshot snapshot) {
    var derived = new ArrayList<Quantity>();
    var quantities = new ArrayList<Quantity>();
    int next = snapshot.stateSize();
    for (Quantity each : snapshot.quantities()) {
      if (each.reader() instanceof Quantity.Stored
          || each.reader() instanceof Quantity.Mises
          || each.reader() instanceof Quantity.OfTensor) {
        quantities.add(each);
      } else {
        derived.add(each);
        quantities.add(
            new Quantity(
                each.name(),
                each.components(),
                each.dimension(),
                each.description(),
                each.alias(),
                new Quantity.Stored(next)));
        next += each.size();
      }
    }
    if (derived.isEmpty()) {
      return snapshot;
    }
    var tabulation = new Tabulation(derived, snapshot.stateSize());
    return new Snapshot(
        snapshot.parts().stream().map(tabulation::widen).toList(),
        quantities,
        snapshot.residuals());
  }

  private PartValues widen(PartValues part) {
    Mesh mesh = part.mesh();
    var unaveraged = new Unaveraged(mesh, widened);
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      var states = new double[mesh.type(cell).nodeCount() * size];
      for (int i = 0; i < states.length; i++) {
        int index = i % size;
        states[i] =
            index < Sample.UNKNOWNS
                ? part.own()[part.point(cell, i / size) * size + index]
                : part.unaveraged().get(cell, i / size, index);
      }
      unaveraged.set(cell, widen(states));
    }
    Blend blend = part.blend();
    var wide = new Blend(widen(blend.states()), blend.weights(), blend.covered(), blend.hidden());
    return new PartValues(part.visible(), part.points(), widen(part.own()), unaveraged, wide);
  }

  private double[] widen(double[] states) {
    var wide = new double[states.length / size * widened];
    for (int point = 0; point < states.length / size; point++) {
      double[] state = Arrays.copyOfRange(states, point * size, (point + 1) * size);
      System.arraycopy(state, 0, wide, point * widened, size);
      int next = point * widened + size;
      for (Quantity quantity : derived) {
        for (int component = 0; component < quantity.size(); component++) {
          wide[next++] = quantity.reader().read(state, component);
        }
      }
    }
    return wide;
  }
}
