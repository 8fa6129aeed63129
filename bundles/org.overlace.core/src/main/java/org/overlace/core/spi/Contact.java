package org.overlace.core.spi;

/** How two parts meet. */
public enum Contact {
  /** They share some volume: the first is a patch on the second. */
  OVERLAP,
  /** Their boundaries lie on each other: the first is the secondary side of a tie. */
  TOUCH
}
