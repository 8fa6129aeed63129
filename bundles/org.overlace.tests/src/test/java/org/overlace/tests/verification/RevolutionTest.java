package org.overlace.tests.verification;

import java.util.stream.Stream;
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
}
