package org.overlace.tests.ties.stabilized;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;
import org.overlace.tests.ties.nitsche.ConsistentTieContract;

class JumpTest extends ConsistentTieContract {
  @Override
  protected String method() {
    return "stabilized";
  }

  private static Model blocks(String keys) {
    return Model.of(
        """
        couple upper to lower by stabilized as joint { %s }
        material m : elastic { young = 1000  poisson = 0.3 }
        part lower : elasticity { mesh = box(min = (0, 0, 0), max = (2, 1, 1), cells = (6, 2, 1), element = hex8)  material = m }
        part upper : elasticity { mesh = box(min = (0, 0, 1), max = (2, 1, 2), cells = (4, 5, 1), element = tet4)  material = m }
        fix lower.zmin { displacement = (0, 0, 0) }
        load upper.zmax { force = (2, -3, 6) }
        solve static
        report count = joint.multipliers
        report force = (joint.resultant_x, joint.resultant_y, joint.resultant_z)
        report size = joint.resultant
        """
            .formatted(keys));
  }

  @ParameterizedTest
  @CsvSource({
    "'',30",
    "size = 0.25,32",
    "cells = 10,50",
    "size = 100,4",
    "cells = 4  variant = gradient,15"
  })
  void theMultipliersFollowTheFinerSideOrTheKeysAndSumToTheLoad(String keys, int count) {
    Run run = blocks(keys).solve();
    assertEquals(count, run.value("count"));
    assertArrayEquals(new double[] {2, -3, 6}, run.values("force"), 1e-9);
    assertEquals(7, run.value("size"), 1e-9);
  }

  @Test
  void aMeshThatCannotBeMadeIsRefused() {
    blocks("size = 0.1  cells = 5").assertError(1, "either 'size' or 'cells'");
    blocks("size = 1e-4").assertError(1, "more than 1000000 multiplier cells");
    blocks("size = 1e-300").assertError(1, "more than 1000000 multiplier cells");
  }

  @Test
  void supportsOnBothSidesTakeThePlaceOfTheMultipliers() {
    Run run =
        blocks("")
            .plus("fix lower.zmax { uz = 0.01 * x^2 }\nfix upper.zmin { uz = 0.01 * x^2 }")
            .solve();
    assertArrayEquals(new double[] {2, -3, 0}, run.values("force"), 1e-9);
  }
}
