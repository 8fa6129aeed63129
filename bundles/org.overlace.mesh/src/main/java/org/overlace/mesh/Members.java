package org.overlace.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** What a file puts in one group, numbered as in its {@link Listing}. */
final class Members {
  final IntArrayList elements = new IntArrayList();

  /** Pairs of an element and one of its local facets. */
  final IntArrayList sides = new IntArrayList();

  /** Elements that give their facets on the boundary. */
  final IntArrayList exposed = new IntArrayList();

  final IntArrayList nodes = new IntArrayList();
}
