package org.overlace.tests.ties;

/** The contract of a coupling whose parts touch. */
public abstract class TieContract extends CouplingContract {
  @Override
  protected double overlap() {
    return 0;
  }
}
