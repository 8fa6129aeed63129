package org.overlace.enrichment.multiscale.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.overlace.core.keys.Dimension;
import org.overlace.core.problem.Part;
import org.overlace.core.result.Figure;
import org.overlace.core.result.Quantity;
import org.overlace.core.spi.Planar;

/** The figures of an effective material. */
final class Constants {
  private static final Dimension CONDUCTIVITY =
      Dimension.POWER.per(Dimension.LENGTH).per(Dimension.TEMPERATURE_DIFFERENCE);
  private static final String SOLID = "solid";

  /** An entry below this share of the largest is rounding. */
  private static final double ROUNDING = 1e-13;

  private Constants() {}

  static List<Figure> figures() {
    var figures = new ArrayList<Figure>();
    addEntries(
        "c", 6, Dimension.STRESS, "stiffness, in Voigt's order xx, yy, zz, yz, xz, xy", figures);
    for (int axis = 0; axis < 3; axis++) {
      figures.add(
          new Figure(
              young(axis),
              Dimension.STRESS,
              "Young's modulus along an axis, but not in plane strain."));
    }
    for (int axis = 0; axis < 3; axis++) {
      for (int other = axis + 1; other < 3; other++) {
        figures.add(
            new Figure(
                poisson(axis, other),
                Dimension.NONE,
                "The contraction along the second axis under a pull along the first."));
      }
    }
    addEntries("k", 3, CONDUCTIVITY, "conductivity", figures);
    figures.add(new Figure(SOLID, Dimension.NONE, "The share of the cell that is not void."));
    return figures;
  }

  private static void addEntries(
      String letter, int size, Dimension dimension, String matrix, List<Figure> figures) {
    for (int row = 1; row <= size; row++) {
      for (int column = row; column <= size; column++) {
        figures.add(
            new Figure(
                letter + row + column, dimension, "An entry of the effective " + matrix + "."));
      }
    }
  }

  private static String young(int axis) {
    return "young_" + Quantity.VECTOR.get(axis);
  }

  private static String poisson(int axis, int other) {
    return "poisson_" + Quantity.VECTOR.get(axis) + Quantity.VECTOR.get(other);
  }

  /** The values of those figures that a cell has. */
  static Map<String, Double> of(Effective material, Part cell) {
    var values = new HashMap<String, Double>();
    List<UnitState> states = material.states();
    String letter = UnitState.isElastic(cell) ? "c" : "k";
    double least = ROUNDING * CommonOps_DDRM.elementMaxAbs(material.matrix());
    for (int row = 0; row < states.size(); row++) {
      for (int column = row; column < states.size(); column++) {
        double entry = material.matrix().get(row, column);
        values.put(
            letter + states.get(row).number() + states.get(column).number(),
            Math.abs(entry) < least ? 0 : entry);
      }
    }
    values.put(SOLID, material.solidShare());
    boolean isPlaneStrain =
        cell.physics().get(0).settings().get(Planar.PLANE).equals(Planar.STRAIN);
    if (UnitState.isElastic(cell) && !isPlaneStrain && material.isFirm()) {
      DMatrixRMaj compliance = Algebra.inverse(material.matrix());
      for (int axis = 0; axis < cell.mesh().dimension(); axis++) {
        values.put(young(axis), 1 / compliance.get(axis, axis));
        for (int other = axis + 1; other < cell.mesh().dimension(); other++) {
          values.put(
              poisson(axis, other), -compliance.get(axis, other) / compliance.get(axis, axis));
        }
      }
    }
    return values;
  }
}
