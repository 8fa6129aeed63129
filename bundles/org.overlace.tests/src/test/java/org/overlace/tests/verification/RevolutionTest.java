package org.overlace.tests.verification;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.overlace.mesh.CellType;
import org.overlace.tests.Model;

/** Solids of revolution that reach their axis, in every plane element. */
class RevolutionTest {
  private static Model cylinder(String physics, CellType type, double distort) {
    return Model.of(
        """
        param n = 3
        material plain : elastic, thermal { young = 2.5  poisson = 0.25  conductivity = 1 }
        part body : %s { mesh = %s  material = plain  plane = axisymmetric }
        solve static
        """
            .formatted(physics, Texts.cube(type, "0", "1", "n", distort)));
  }

  static Stream<CellType> types() {
    return Texts.types().filter(type -> type.dimension() == 2);
  }

  @ParameterizedTest
  @MethodSource("types")
  void aUniformStressAndFluxAreExact(CellType type) {
    cylinder("elasticity", type, 0.25)
        .plus(
            """
        fix body.ymin { uy = 0 }
        load body.xmax { pressure = 2 }
        load body.ymax { force = (0, 5 * pi) }
        expect max(norm((stress.xx, stress.yy, stress.zz, stress.xy) - (-2, 5, -2, 0))) < 1e-9
        """)
        .verify();
    cylinder("heat", type, 0.25)
        .plus(
            """
        fix body.ymin { temperature = 0 }
        load body.ymax { power = 5 * pi }
        expect max(abs(temperature - 5 * y)) < 1e-10
        """)
        .verify();
  }

  /** With u = (r sin z, 0), λ = μ = 1, the body force is (r sin z, −4 cos z). */
  @ParameterizedTest
  @MethodSource("types")
  void theSolutionConvergesAtTheOptimalRate(CellType type) {
    Wave.assertRates(
        cylinder("elasticity", type, 0)
            .plus(
                """
        fix body.boundary { displacement = (x * sin(y), 0) }
        load body { body = (x * sin(y), -4 * cos(y)) }
        report value = l2(norm(displacement - (x * sin(y), 0)))
        report slope = l2(2 * strain.xy - x * cos(y))
        """),
        8,
        type.degree(),
        0.2);
  }

  @ParameterizedTest
  @MethodSource("types")
  void theAxisStaysShutWithoutASupport(CellType type) {
    Model pressed =
        cylinder("elasticity", type, 0)
            .plus(
                """
                fix body.ymin { displacement = (0, 0) }
                load body.ymax { pressure = 1 - x^2 }
                expect max(abs(ux), body.xmin) < 1e-12
                report unlike = max(abs(stress.xx - stress.zz), body.xmin)
                """);
    // A triangle with only a vertex on the axis makes the radial and the hoop stress differ there.
    double coarse = pressed.set("n", 8).verify().value("unlike");
    double fine = pressed.set("n", 32).verify().value("unlike");
    assertTrue(fine < 1e-9 + coarse / 3, () -> coarse + " and then " + fine);
  }

  @Test
  void aSupportCannotOpenTheAxis() {
    cylinder("elasticity", CellType.QUAD4, 0)
        .plus("fix body.ymin { displacement = (0.1, 0) }")
        .assertError(5, "axis");
  }

  @Test
  void aPatchOnTheAxisConvergesAtTheOptimalRate() {
    Wave.assertRates(
        cylinder("elasticity", CellType.QUAD8, 0)
            .plus(
                """
        part core : elasticity {
          mesh = box(min = (0, 0.21), max = (0.62, 0.83), cells = (n, n), element = tri6)
          material = plain  plane = axisymmetric
        }
        couple core to body { width = 0.155 }
        fix body.boundary { displacement = (x * sin(y), 0) }
        load body { body = (x * sin(y), -4 * cos(y)) }
        report value = l2(norm(displacement - (x * sin(y), 0)))
        report slope = l2(2 * strain.xy - x * cos(y))
        """),
        4,
        2,
        0.3);
  }
}
