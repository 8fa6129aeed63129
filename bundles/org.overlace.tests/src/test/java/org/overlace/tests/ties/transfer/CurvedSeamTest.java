package org.overlace.tests.ties.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** The examples' tube, whose two rings meet on an arc. */
class CurvedSeamTest {
  @ParameterizedTest
  @ValueSource(strings = {"waca", "rbf", "node_to_surface"})
  void aCorrectedOperatorKeepsEveryRigidMotion(String method) {
    Run run =
        Model.of(
                """
                material m : elastic { young = 1  poisson = 0.3 }
                part liner : elasticity { mesh = file("meshes/tube.msh", group = "liner")  material = m  plane = strain }
                part jacket : elasticity { mesh = file("meshes/tube.msh", group = "jacket")  material = m  plane = strain }
                couple liner to jacket by %s { moment_correction = true  self_check = false }
                param turn = (3 - y, 2 + x) / 20
                fix jacket { displacement = turn }
                solve static
                report error = max(norm(displacement - turn))
                """
                    .formatted(method))
            .solve();
    assertEquals(0, run.value("error"), 1e-11);
  }
}
