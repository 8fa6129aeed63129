package org.overlace.tests.ties.mortar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;
import org.overlace.tests.ties.TieContract;

class StandardMortarTest extends TieContract {
  @Override
  protected String method() {
    return "mortar";
  }

  @Override
  protected String keys() {
    return "multipliers = standard";
  }

  @ParameterizedTest
  @ValueSource(strings = {"hex20", "tet10"})
  void quadraticCellsKeepPureBendingAlsoAtASymmetryPlane(String element) {
    Model model =
        Model.of(
            """
            material m : elastic { young = 1000  poisson = 0.3 }
            part root : elasticity { mesh = box(min = (0, 0, 0), max = (2, 1, 1), cells = (2, 3, 2), element = %1$s)  material = m }
            part tip : elasticity { mesh = box(min = (2, 0, 0), max = (4, 1, 1), cells = (2, 4, 3), element = %1$s)  material = m }
            couple tip to root { multipliers = standard }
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
                .formatted(element));
    assertEquals(0, model.solve().value("error"), 1e-8);
  }
}
