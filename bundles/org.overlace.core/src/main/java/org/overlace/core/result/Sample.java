package org.overlace.core.result;

/** The solution at one point. Its arrays are lent for one call, and must not be changed. */
public interface Sample {
  /** A state starts with this many places for the unknowns. */
  int UNKNOWNS = 3;

  /** Three coordinates. */
  double[] point();

  /** What a {@link Quantity} reads. */
  double[] state();
}
