package org.overlace.mesh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers, places and counts as messages give them. */
final class Wording {
  private Wording() {}

  /** Such as "cell 12 at (0.5, 2)". */
  static String cell(Mesh mesh, int cell) {
    return "cell " + mesh.cellId(cell) + " at " + place(mesh, cell);
  }

  static String place(Mesh mesh, int cell) {
    return point(Vectors.mean(mesh.coordinates(), mesh.cellNodes(cell)), mesh.dimension());
  }

  static String point(double[] point, int dimension) {
    return Arrays.stream(point, 0, dimension)
        .mapToObj(Wording::number)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 12 ? rounded.toPlainString() : rounded.toString();
  }

  /** Such as "1 cell" or "2 cells". */
  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
