package org.overlace.tests.ties.transfer;

class RbfTest extends TransferContract {
  @Override
  protected String method() {
    return "rbf";
  }
}
