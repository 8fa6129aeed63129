package org.overlace.tests.ties.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.overlace.tests.Model;

class InternodesTest extends TransferContract {
  @Override
  protected String method() {
    return "internodes";
  }

  /** With the correction no force is lost, and the order is that of the cells. */
  @Override
  protected double rate() {
    return 1.8;
  }

  /** The force that is lost falls as h, which the error of the flux does not notice. */
  @Test
  void withoutTheCorrectionTheFluxKeepsItsOrder() {
    Model model =
        Model.of(
"""
param n = 4
material m : thermal { conductivity = 1 }
part left : heat { mesh = box(min = (0, 0), max = (1, 1), cells = (2 * n, 2 * n), element = tri3)  material = m }
part right : heat { mesh = box(min = (1, 0), max = (2, 1), cells = (3 * n, 3 * n + 1), element = quad4)  material = m }
couple right to left by internodes { self_check = false }
fix left.boundary where x == 0 or y == 0 or y == 1 { temperature = sin(x) * exp(y) }
fix right.boundary where x == 2 or y == 0 or y == 1 { temperature = sin(x) * exp(y) }
solve static
report error = l2(norm(flux + exp(y) * (cos(x), sin(x))))
""");
    double ratio = model.solve().value("error") / model.set("n", 16).solve().value("error");
    assertEquals(1, Math.log(ratio) / Math.log(4), 0.05);
  }
}
