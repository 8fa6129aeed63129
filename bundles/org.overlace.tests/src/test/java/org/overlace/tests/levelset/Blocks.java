package org.overlace.tests.levelset;

import java.util.Collections;
import java.util.Locale;
import org.overlace.mesh.CellType;
import org.overlace.tests.Model;

/** Heat in boxes, with closed forms for a ball of radius a at the origin. */
final class Blocks {
  private Blocks() {}

  static int dimension(String element) {
    return CellType.valueOf(element.toUpperCase(Locale.ROOT)).dimension();
  }

  /** A square or a cube from low to 1 with n cells a side, on five lines. */
  static Model box(String element, double low) {
    int dimension = dimension(element);
    return Model.of(
        """
        param n = 4  param a = 0.53  param k = 10  param d = %s  param r = sqrt(x^2 + y^2 + z^2)
        material matrix : thermal { conductivity = 1 }
        material core : thermal { conductivity = max(k, 1) }
        part block : heat { mesh = box(min = %s, max = %s, cells = %s, element = %s)  material = matrix }
        solve static
        """
            .formatted(
                dimension,
                tuple(low, dimension),
                tuple(1, dimension),
                tuple("n", dimension),
                element));
  }

  private static String tuple(Object value, int dimension) {
    return "(" + String.join(", ", Collections.nCopies(dimension, value.toString())) + ")";
  }

  /** One quadrant or octant around a ball of conductivity k, in a unit gradient along x. */
  static Model aroundBall(String element, String enrichment) {
    return box(element, 0)
        .plus(
            """
        enrich block with %s
        param exact = x * if(r < a and k > 0, d / (d - 1 + k), 1 + (1 - k) / (d - 1 + k) * (a / max(r, 0.1))^d)
        fix block.xmin { temperature = 0 }
        fix block.boundary where x == 1 or y == 1 or z == 1 { temperature = exact }
        report error = l2(temperature - exact)
        """
                .formatted(enrichment));
  }

  /** The order of the report "error" between two meshes. */
  static double rate(Model model, int coarse, int fine) {
    double before = model.set("n", coarse).solve().value("error");
    double after = model.set("n", fine).solve().value("error");
    return Math.log(before / after) / Math.log((double) fine / coarse);
  }
}
