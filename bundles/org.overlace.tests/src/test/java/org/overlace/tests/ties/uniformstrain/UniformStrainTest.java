package org.overlace.tests.ties.uniformstrain;

import org.overlace.tests.ties.TieContract;

class UniformStrainTest extends TieContract {
  @Override
  protected String method() {
    return "uniform_strain";
  }
}
