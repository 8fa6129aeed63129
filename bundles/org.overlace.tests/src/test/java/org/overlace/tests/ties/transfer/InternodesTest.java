package org.overlace.tests.ties.transfer;

class InternodesTest extends TransferContract {
  @Override
  protected String method() {
    return "internodes";
  }
}
