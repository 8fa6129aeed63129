package org.overlace.tests.ties.uniformstrain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;
import org.overlace.tests.ties.Shells;

/** The paper's first variant: cells with their mean strain only, and hourglass control. */
class UniformCellsTest {

  /**
   * Two layers of squares in pure bending. Their mean strains have 3/4 of the beam's stiffness, and
   * their hourglass modes 1/4 and, by their false shear, half as much again.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.05, 1})
  void theHourglassModesKeepTheirShareOfTheStiffness(double hourglass) {
    Run run =
        Model.of(
"""
material m : elastic { young = 1  poisson = 0 }
part beam : elasticity {
  mesh = box(min = (0, -1), max = (4, 1), cells = (4, 2), element = quad4)
  material = m  plane = stress  space = uniform_strain { hourglass = %s }
}
fix beam.xmin { displacement = (0, 0) }
load beam.xmax { traction = (y, 0) }
solve static
report stretch = max(ux)
"""
                    .formatted(hourglass))
            .solve();
    assertEquals(4 / (0.75 + 0.375 * hourglass), run.value("stretch"), 1e-8);
  }

  @ParameterizedTest
  @CsvSource({"hex8,hex8", "tet4,hex8", "hex20,tet10", "tet10,hex27"})
  void theyCarryAUniformStressAcrossACurvedSeam(String inner, String outer, @TempDir Path folder)
      throws IOException {
    Run run =
        Shells.unloaded(folder, inner, outer, "uniform_strain", "space = uniform_strain")
            .plus("fix inner.zmax { uz = 0 }  fix outer.zmax { uz = 0 }")
            .plus("load inner.xmin { pressure = 1 }  load outer.xmax { pressure = 1 }")
            .report("error", "max(abs(stress.xx + 1) + abs(stress.yy + 1) + abs(stress.xy))")
            .solve();
    assertEquals(0, run.value("error"), 1e-9);
  }

  @Test
  void anAxisymmetricPartIsRefused() {
    Model.of(
"""
material m : elastic { young = 1  poisson = 0 }
part rod : elasticity { mesh = box(min = (0, 0), max = (1, 1), cells = (2, 2), element = quad4)  material = m  plane = axisymmetric  space = uniform_strain }
solve static
""")
        .assertError(2, "axisymmetric", "'rod'");
  }
}
