package org.overlace.core.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.overlace.core.spi.CellCorrection;
import org.overlace.fem.Layer;
import org.overlace.fem.LayerPoints;
import org.overlace.fem.Rule;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.ReferenceCell;
import org.overlace.mesh.CellType;

/** What all joints add to the gradients of cells. It is filled while the joints are made. */
public final class Corrections {
  /** The corrections of one cell, with its measure after them. */
  private record Entry(List<CellCorrection> all, double measure) {}

  private final Map<Long, Entry> entries = new HashMap<>();

  Corrections() {}

  void add(CellCorrection correction) {
    Layer layer = correction.layer();
    Entry known = entries.getOrDefault(key(layer), new Entry(List.of(), measure(layer)));
    List<CellCorrection> all = Stream.concat(known.all().stream(), Stream.of(correction)).toList();
    entries.put(key(layer), new Entry(all, known.measure() + correction.measure()));
  }

  private static long key(Layer layer) {
    return (long) layer.body().index() << Integer.SIZE | layer.cell();
  }

  private static double measure(Layer layer) {
    CellType type = layer.type();
    Rule rule = Rule.on(type, 2 * type.degree());
    CellPoint point = new CellPoint(layer.body().mesh()).enter(layer.cell());
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      sum += rule.weights()[i] * point.moveTo(rule.points(), 3 * i).determinant();
    }
    return sum * ReferenceCell.of(type).measure();
  }

  /** Those of one cell. */
  public List<CellCorrection> of(Layer layer) {
    Entry entry = entries.isEmpty() ? null : entries.get(key(layer));
    return entry == null ? List.of() : entry.all();
  }

  /** Fills the corrected jet of a field at a point, as {@link LayerPoints#fieldJet} would. */
  public void fieldJet(
      LayerPoints layer, int point, double[] unknowns, int components, double[] jet) {
    layer.fieldJet(point, unknowns, components, jet);
    Entry entry = entries.isEmpty() ? null : entries.get(key(layer.layer()));
    if (entry == null) {
      return;
    }
    int slots = layer.jets().slots();
    for (CellCorrection correction : entry.all()) {
      int[] functions = correction.functions();
      for (int i = 0; i < functions.length; i++) {
        for (int component = 0; component < components; component++) {
          double share = unknowns[functions[i] * components + component] / entry.measure();
          for (int axis = 0; axis < slots - 1; axis++) {
            jet[component * slots + axis] += share * correction.vectors()[3 * i + axis];
          }
        }
      }
    }
  }
}
