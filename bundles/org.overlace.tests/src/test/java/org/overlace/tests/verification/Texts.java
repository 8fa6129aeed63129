package org.overlace.tests.verification;

import java.util.Arrays;
import java.util.stream.Stream;
import org.overlace.mesh.CellType;

/** Pieces of a model's text that depend on its dimension. */
final class Texts {
  private Texts() {}

  static Stream<CellType> types() {
    return Arrays.stream(CellType.values()).filter(type -> type.dimension() > 0);
  }

  /** A vector of as many of these components as there are dimensions. */
  static String vector(int dimension, String... components) {
    return "("
        + String.join(", ", Arrays.copyOf(components, dimension))
        + (dimension == 1 ? ",)" : ")");
  }

  /** A line, square or cube, with the same ends and the same number of bricks on each axis. */
  static String cube(CellType type, String from, String to, String bricks, double distort) {
    int dimension = type.dimension();
    return "box(min = %s, max = %s, cells = %s, element = %s, distort = %s)"
        .formatted(
            vector(dimension, from, from, from),
            vector(dimension, to, to, to),
            vector(dimension, bricks, bricks, bricks),
            type.word(),
            distort);
  }

  /**
   * A part of a material with both Lamé constants and the conductivity 1, in plane strain if 2D.
   */
  static String part(String name, String physics, int dimension, String mesh) {
    return """
        material %1$s : elastic, thermal { young = 2.5  poisson = 0.25  conductivity = 1 }
        part %1$s : %2$s { mesh = %3$s  material = %1$s  %4$s }
        """
        .formatted(name, physics, mesh, dimension == 2 ? "plane = strain" : "");
  }
}
