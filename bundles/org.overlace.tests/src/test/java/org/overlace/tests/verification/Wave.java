package org.overlace.tests.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** A manufactured solution, a sin(k · x), in the material of {@link Texts#part}. */
final class Wave {
  private static final String HEAT =
      """
      fix body.boundary { temperature = sin(phase) }
      load body { source = dot(k, k) * sin(phase) }
      report value = l2(temperature - sin(phase))
      report slope = l2(norm(flux + k * cos(phase)))
      """;

  /** The body force is μ |k|² a + (λ + μ) (a · k) k, and E k² a in a bar. */
  private static final String ELASTICITY =
      """
      param a = %s
      fix body.boundary { displacement = a * sin(phase) }
      load body { body = (dot(k, k) * a + %s * dot(a, k) * k) * sin(phase) }
      report value = l2(norm(displacement - a * sin(phase)))
      report slope = l2(strain.xx - a.x * k.x * cos(phase))
      """;

  private Wave() {}

  /** The wave in the part 'body', whose mesh may use the param n. */
  static Model in(String physics, int dimension, String mesh) {
    String common =
        """
        param n = 1
        param k = %s
        param phase = 0.4 + dot(k, %s)
        solve static
        """
            .formatted(
                Texts.vector(dimension, "2", "1", "1.5"), Texts.vector(dimension, "x", "y", "z"));
    String own =
        physics.equals("heat")
            ? HEAT
            : ELASTICITY.formatted(
                Texts.vector(dimension, "1", "-0.5", "0.7"), dimension == 1 ? 1.5 : 2);
    return Model.of(common + own + Texts.part("body", physics, dimension, mesh));
  }

  /** Asserts the optimal orders of a degree, for values and for gradients, when n is doubled. */
  static void assertRates(Model model, int coarse, int degree, double tolerance) {
    assertRates(model.set("n", coarse), model.set("n", 2 * coarse), degree, tolerance);
  }

  /** The same, from a model to one with cells of half the size. */
  static void assertRates(Model coarse, Model fine, int degree, double tolerance) {
    Run before = coarse.solve();
    Run after = fine.solve();
    assertEquals(degree + 1, rate(before, after, "value"), tolerance, "the order of the values");
    assertEquals(degree, rate(before, after, "slope"), tolerance, "the order of the gradients");
  }

  private static double rate(Run before, Run after, String error) {
    return Math.log(before.value(error) / after.value(error)) / Math.log(2);
  }
}
