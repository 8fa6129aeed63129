package org.overlace.tests.enrichment;

import org.overlace.tests.Model;

/** Models with cracks whose factors are known in closed form. */
final class Cracked {
  static final double YOUNG = 1000;

  static final String MATERIAL = "material m : elastic { young = 1000  poisson = 0.3 }\n";

  private Cracked() {}

  /**
   * Williams's field in plane strain, about a tip at (tx, ty) that faces along the angle {@code
   * turn}.
   */
  static final String WILLIAMS =
      """
      param k1 = 1  param k2 = 0  param k3 = 0
      param tx = 0.013  param ty = 0.021  param turn = 0
      param a = (x - tx) * cos(turn) + (y - ty) * sin(turn)
      param b = (y - ty) * cos(turn) - (x - tx) * sin(turn)
      param half = atan2(b, a) / 2
      param scale = sqrt(sqrt(a^2 + b^2) / (2 * pi)) * 1.3 / 1000
      param ua = scale * (k1 * cos(half) * (1.8 - cos(2 * half)) + k2 * sin(half) * (3.8 + cos(2 * half)))
      param ub = scale * (k1 * sin(half) * (1.8 - cos(2 * half)) - k2 * cos(half) * (-0.2 + cos(2 * half)))
      param u = ua * cos(turn) - ub * sin(turn)
      param v = ua * sin(turn) + ub * cos(turn)
      param w = scale * 4 * k3 * sin(half)
      """;

  /** A square that is held at Williams's field all round, also where the crack leaves it. */
  static Model square(String element) {
    return Model.of(
        MATERIAL
            + WILLIAMS
            + """
            param n = 16  param distort = 0  param reach = 0.4
            part p : elasticity { material = m  plane = strain
              mesh = box(min = (-1, -1), max = (1, 1), cells = (n, n), element = %s, distort = distort) }
            enrich p with crack as c { path = ((tx - 3 * cos(turn), ty - 3 * sin(turn)), (tx, ty))  tip_radius = reach }
            fix p.boundary { displacement = (u, v) }
            solve static
            report one = c.k1  report two = c.k2  report j = c.j
            report error = l2(displacement - (u, v)) / l2((u, v))
            """
                .formatted(element));
  }

  /** A square of side 20 on rollers, with these further statements. */
  static Model plate(String element, int cells, String... statements) {
    return Model.of(
        MATERIAL
            + """
            part p : elasticity { mesh = box(min = (-10, -10), max = (10, 10), cells = (%s, %1$s), element = %s)\
              material = m  plane = stress }
            fix p.ymin { uy = 0 }
            fix p.ymin where x == -10 { ux = 0 }
            """
                .formatted(cells, element)
            + String.join("\n", statements));
  }
}
