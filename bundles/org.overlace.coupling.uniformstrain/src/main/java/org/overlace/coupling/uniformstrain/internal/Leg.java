package org.overlace.coupling.uniformstrain.internal;

/**
 * A part of a path that is straight in the reference coordinates of one face. In a path, each leg
 * ends on the side across which the next begins, even if it has no length.
 */
record Leg(Spot from, Spot to) {
  Face face() {
    return from.face();
  }

  double length() {
    return to.distance(from.position());
  }
}
