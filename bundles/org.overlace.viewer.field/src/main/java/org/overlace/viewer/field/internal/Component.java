package org.overlace.viewer.field.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.overlace.core.result.Quantity;
import org.overlace.core.result.Skin;
import org.overlace.viewer.field.internal.render.Shading;

/**
 * One scalar of a quantity that can be plotted.
 *
 * @param name empty for a scalar quantity
 * @param index the component's, or {@link #MAGNITUDE}
 */
record Component(Quantity quantity, String name, int index) {
  static final int MAGNITUDE = -1;

  /** Those that do not vanish in a model of this many dimensions, the most telling first. */
  static List<Component> of(Quantity quantity, int dimension) {
    List<String> names = quantity.components();
    if (names.isEmpty()) {
      return List.of(new Component(quantity, "", 0));
    }
    var components = new ArrayList<Component>();
    if (names.equals(Quantity.VECTOR)) {
      components.add(new Component(quantity, "magnitude", MAGNITUDE));
    }
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      if (dimension == 3 || !List.of("z", "yz", "xz").contains(name)) {
        components.add(new Component(quantity, name, index));
      }
    }
    return components;
  }

  /** As a report would write it. */
  String title() {
    if (index == MAGNITUDE) {
      return "|" + quantity.name() + "|";
    }
    return name.isEmpty() ? quantity.name() : quantity.name() + "." + name;
  }

  Shading shading(Skin skin) {
    double[] norms = new double[3 * skin.triangleCount()];
    double[] chosen = norms;
    for (int component = 0; component < quantity.size(); component++) {
      double[] values = skin.values(quantity, component);
      for (int corner = 0; corner < norms.length; corner++) {
        norms[corner] += values[corner] * values[corner];
      }
      chosen = component == index ? values : chosen;
    }
    Arrays.setAll(norms, corner -> Math.sqrt(norms[corner]));
    return new Shading(chosen, Arrays.stream(norms).filter(Double::isFinite).max().orElse(0));
  }
}
