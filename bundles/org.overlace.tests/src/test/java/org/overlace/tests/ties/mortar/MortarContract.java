package org.overlace.tests.ties.mortar;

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
import org.overlace.tests.ties.TieContract;

/** Both kinds of multipliers hold a linear traction on quadratic facets. */
abstract class MortarContract extends TieContract {

  @ParameterizedTest
  @ValueSource(strings = {"hex20", "tet10", "wedge15", "hex27", "tet10, distort = 0.2"})
  void quadraticCellsKeepPureBendingAlsoAtASymmetryPlane(String element) {
    Model model =
        Model.of(
            """
            material m : elastic { young = 1000  poisson = 0.3 }
            part root : elasticity { mesh = box(min = (0, 0, 0), max = (2, 1, 1), cells = (2, 3, 2), element = %1$s)  material = m }
            part tip : elasticity { mesh = box(min = (2, 0, 0), max = (4, 1, 1), cells = (2, 4, 3), element = %1$s)  material = m }
            couple tip to root { %2$s }
            fix root.xmin { ux = 0 }
            fix root.ymin { ux = 0 }
            fix tip.ymin { ux = 0 }
            fix root.xmin where y == 0 and z == 0 { uy = 0 }
            fix root.zmin { uz = 0 }
            fix tip.zmin { uz = 0 }
            load tip.xmax { traction = (y, 0, 0) }
            solve static
            report error = max(abs(stress.xx - y) + abs(stress.xy))
            """
                .formatted(element, keys()));
    assertEquals(0, model.solve().value("error"), 1e-8);
  }

  @ParameterizedTest
  @CsvSource({"hex20,tet10,1", "tet10,hex20,1", "hex20,tet10,0.02", "tet10,hex20,0.02"})
  void aLinearFluxCrossesBetweenHeldRimsAndOnSlenderFacets(
      String left, String right, double width) {
    Model model =
        Model.of(
"""
param w = %3$s
material m : thermal { conductivity = 1 }
part left : heat { mesh = box(min = (0, 0, 0), max = (1, 1, w), cells = (1, 3, 2), element = %1$s)  material = m }
part right : heat { mesh = box(min = (1, 0, 0), max = (2, 1, w), cells = (1, 4, 3), element = %2$s)  material = m }
couple right to left { %4$s }
param exact = x * (y + 2 * z / w)
fix left.boundary where x == 0 or y == 0 or y == 1 or z == 0 or z == w { temperature = exact }
fix right.boundary where x == 2 or y == 0 or y == 1 or z == 0 or z == w { temperature = exact }
solve static
report error = max(abs(temperature - exact))
"""
                .formatted(left, right, width, keys()));
    assertEquals(0, model.solve().value("error"), 1e-9);
  }

  @Test
  void aCoarseCurvedSeamLeavesLittleFalseStress(@TempDir Path folder) throws IOException {
    Run run =
        Shells.squeezed(folder, "tet10", "tet10", "mortar as joint { " + keys() + " }")
            .solve()
            .assertNoWarning();
    assertEquals(0, run.value("error"), 0.002);
  }
}
