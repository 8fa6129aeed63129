package org.overlace.tests.ties.stabilized;

import org.overlace.tests.ties.nitsche.ConsistentTieContract;

class GradientTest extends ConsistentTieContract {
  @Override
  protected String method() {
    return "stabilized";
  }

  @Override
  protected String keys() {
    return "variant = gradient";
  }
}
