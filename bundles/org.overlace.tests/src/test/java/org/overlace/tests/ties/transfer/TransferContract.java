package org.overlace.tests.ties.transfer;

import org.overlace.tests.ties.TieContract;

/**
 * With the moment correction, an interpolating tie keeps all of the contract but the patch test.
 */
abstract class TransferContract extends TieContract {
  @Override
  protected String keys() {
    return "moment_correction = true";
  }

  @Override
  protected boolean passesPatchTest() {
    return false;
  }

  /** Collocation loses up to half an order in energy, and so one in L2. */
  @Override
  protected double rate() {
    return 0.95;
  }
}
