package org.overlace.tests.ties.mortar;

import org.overlace.tests.ties.TieContract;

class DualMortarTest extends TieContract {
  @Override
  protected String method() {
    return "mortar";
  }
}
