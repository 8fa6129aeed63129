package org.overlace.tests.ties.transfer;

class InternodesTest extends TransferContract {
  @Override
  protected String method() {
    return "internodes";
  }

  @Override
  protected double rate() {
    return 1.8;
  }
}
