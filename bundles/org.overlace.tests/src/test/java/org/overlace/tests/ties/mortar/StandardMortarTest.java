package org.overlace.tests.ties.mortar;

class StandardMortarTest extends MortarContract {
  @Override
  protected String method() {
    return "mortar";
  }

  @Override
  protected String keys() {
    return "multipliers = standard";
  }
}
