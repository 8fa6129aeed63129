package org.overlace.tests.ties.transfer;

class WacaTest extends TransferContract {
  @Override
  protected String method() {
    return "waca";
  }
}
