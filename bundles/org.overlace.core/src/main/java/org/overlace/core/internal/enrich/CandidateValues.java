package org.overlace.core.internal.enrich;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.MeshGeometry;

/**
 * Evaluates the {@link Candidates} of the nodes of one phase of a cell. Every one is zero at all
 * nodes, on their own sides, so that a node's unknowns remain the field's values there.
 */
final class CandidateValues {
  private final int cell;
  private final int sides;
  private final Hats hats = new Hats();
  private final List<FamilyValues> all = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();

  /**
   * One node of the cell that has candidates, with their values and gradients at the last point.
   *
   * @param jump the one of its jumps that is not zero in this phase, or −1
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Slot(
      int local,
      int node,
      int jumps,
      int jump,
      List<FamilyValues> families,
      double[] values,
      double[] gradients) {}

  CandidateValues(
      MeshGeometry geometry,
      Cuts cuts,
      IntFunction<@Nullable Candidates> ofNode,
      int cell,
      int sides) {
    this.cell = cell;
    this.sides = sides;
    var shared = new IdentityHashMap<Family, FamilyValues>();
    int[] nodes = geometry.mesh().cellNodes(cell);
    for (int local = 0; local < nodes.length; local++) {
      Candidates own = ofNode.apply(nodes[local]);
      if (own == null) {
        continue;
      }
      var families = new ArrayList<FamilyValues>();
      for (Family family : own.families()) {
        FamilyValues values = family.space().isByNode() ? null : shared.get(family);
        if (values == null) {
          values = new FamilyValues(family, geometry, cuts, cell, sides, nodes[local], own.size());
          shared.put(family, values);
          all.add(values);
        }
        families.add(values);
      }
      long pattern = Candidates.pattern(own.cracks(), cut -> cuts.isNegative(cut, cell, sides));
      int jump = Math.max(-1, Arrays.binarySearch(own.jumps(), pattern));
      slots.add(
          new Slot(
              local,
              nodes[local],
              own.jumps().length,
              jump,
              families,
              new double[own.count()],
              new double[3 * own.count()]));
    }
  }

  boolean isFor(int otherCell, int otherSides) {
    return cell == otherCell && sides == otherSides;
  }

  List<Slot> slots() {
    return slots;
  }

  Hats hats() {
    return hats;
  }

  void moveTo(CellPoint point) {
    hats.moveTo(point);
    for (FamilyValues family : all) {
      family.moveTo(point, hats.shapeGradients());
    }
    for (Slot slot : slots) {
      if (slot.jump() >= 0) {
        slot.values()[slot.jump()] = hats.shape(slot.local());
        System.arraycopy(
            hats.shapeGradients(), 3 * slot.local(), slot.gradients(), 3 * slot.jump(), 3);
      }
      int first = slot.jumps();
      for (FamilyValues family : slot.families()) {
        family.multiply(hats, slot.local(), slot.values(), slot.gradients(), first);
        first += family.count();
      }
    }
  }
}
