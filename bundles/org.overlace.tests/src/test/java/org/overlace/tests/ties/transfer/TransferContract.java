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

  /** Interpolation is proved to converge only at first order, in energy. */
  @Override
  protected double rate() {
    return 0.95;
  }
}
