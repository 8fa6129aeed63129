package org.overlace.tests.overlay;

import org.overlace.tests.ties.CouplingContract;

class ArlequinContractTest extends CouplingContract {
  @Override
  protected String method() {
    return "arlequin";
  }

  @Override
  protected double overlap() {
    return 0.7;
  }
}
