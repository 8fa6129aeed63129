package org.overlace.core.result;

/**
 * What can be seen of the structure, as triangles that do not overlap: its cells in one and two
 * dimensions, its boundary in three. A base is cut exactly where a patch takes over. The corners of
 * triangle t are 3t, 3t + 1 and 3t + 2, and are not shared.
 */
public interface Skin {
  int triangleCount();

  /** Three coordinates for each corner. */
  double[] points();

  /** One component of a quantity at each corner. */
  double[] values(Quantity quantity, int component);

  /** The index of a triangle's part in {@link Result#parts()}. */
  int part(int triangle);

  /** Whether the side from this corner (0 to 2) to the next lies on an edge of the part's mesh. */
  boolean isMeshEdge(int triangle, int side);
}
