package org.overlace.tests.ties.transfer;

class InternodesTest extends TransferContract {
  @Override
  protected String method() {
    return "internodes";
  }

  /** Gervasio and Quarteroni prove the optimal order. */
  @Override
  protected double rate() {
    return 1.8;
  }
}
