package org.overlace.tests.ties.mortar;

class DualMortarTest extends MortarContract {
  @Override
  protected String method() {
    return "mortar";
  }
}
