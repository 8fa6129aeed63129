package org.overlace.core.specimen;

/** What holds on the outer boundary of a specimen. */
public enum Rim {
  /**
   * Alike on opposite faces of its box, and zero at the corners; or of zero mean, if they are void.
   */
  PERIODIC,
  /** Alike on opposite faces of its box, and of zero mean. */
  ZERO_MEAN,
  /** Zero on all of it. */
  DIRICHLET,
  /** Free. The loads must be in balance, and the solutions have no mean free motion. */
  FLUX
}
