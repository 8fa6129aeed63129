package org.overlace.tests.overlay;

import org.overlace.tests.Model;

/** The plates that the tests of overlays lay their patches on. */
final class Plates {
  /** Six lines, so that what a test adds starts on line 7. */
  private static final String SQUARE =
      """
      units [mm], [N]
      material m : elastic { young = 2e5  poisson = 0.3  expansion = 1e-5 [1/K] }
      part plate : elasticity {
        mesh = box(min = (0, 0), max = (100, 100), cells = (10, 10), element = quad4)
        material = m  plane = stress
      }
      """;

  /** A uniform stress of (100, −40), and the largest error in it. */
  static final String UNIFORM =
      """
      fix plate.xmin { ux = 0 }
      fix plate.ymin { uy = 0 }
      load plate.xmax { traction = (100, 0) }
      load plate.ymax { pressure = 40 }
      solve static
      report error = max(abs(stress.xx - 100) + abs(stress.yy + 40) + abs(stress.xy)) / 100
      """;

  private Plates() {}

  /** A plate of 100 by 100, and then some statements. */
  static Model square(String... statements) {
    return Model.of(SQUARE + String.join("\n", statements));
  }

  /** One line: a rectangle of quad8 cells, each about 4 wide. */
  static String rectangle(String name, double x0, double y0, double x1, double y1) {
    String mesh =
        "box(min = (%s, %s), max = (%s, %s), cells = (%s, %s), element = quad8)"
            .formatted(
                x0, y0, x1, y1, (int) Math.ceil((x1 - x0) / 4), (int) Math.ceil((y1 - y0) / 4));
    return part(name, mesh);
  }

  /** One line: the examples' ring, of radius 36 around a hole of radius 5. */
  static String ring(String name, double x, double y) {
    return part(name, "translate(file(\"meshes/ring.msh\"), (%s, %s))".formatted(x, y));
  }

  static String part(String name, String mesh) {
    return "part %s : elasticity { mesh = %s  material = m  plane = stress }".formatted(name, mesh);
  }

  /** A plate of 200 by 200 about the origin, pulled along x by 100. */
  static Model pulled(String... statements) {
    return Model.of(
        """
        units [mm], [N]
        material m : elastic { young = 210 [GPa]  poisson = 0.3 }
        %s
        fix plate.xmin { ux = 0 }
        fix plate.ymin { uy = 0 }
        load plate.xmax { traction = (100, 0) }
        %s
        solve static
        """
            .formatted(
                part(
                    "plate",
                    "box(min = (-100, -100), max = (100, 100), cells = (15, 15), element = quad8)"),
                String.join("\n", statements)));
  }
}
