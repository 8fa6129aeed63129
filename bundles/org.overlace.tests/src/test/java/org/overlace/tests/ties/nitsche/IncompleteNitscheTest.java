package org.overlace.tests.ties.nitsche;

class IncompleteNitscheTest extends ConsistentTieContract {
  @Override
  protected String method() {
    return "nitsche";
  }

  @Override
  protected String keys() {
    return "variant = incomplete";
  }
}
