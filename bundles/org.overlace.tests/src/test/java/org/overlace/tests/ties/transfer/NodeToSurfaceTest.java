package org.overlace.tests.ties.transfer;

class NodeToSurfaceTest extends TransferContract {
  @Override
  protected String method() {
    return "node_to_surface";
  }
}
