package org.overlace.mesh;

/** Generators and transforms. Bad arguments give a {@link MeshException}. */
public final class Meshes {
  /** The most cells in a mesh. Fewer are allowed if the heap plainly cannot hold them. */
  public static final int MAX_CELLS = 50_000_000;

  private Meshes() {}

  /**
   * A conforming mesh of a box, with the facet groups xmin, xmax and so on. Each brick of the grid
   * is one cell, or two triangles, two wedges, six tetrahedra or six pyramids.
   *
   * @param min the lowest corner; like max and cells, one number for each dimension of the element
   * @param cells the number of bricks along each axis
   * @param distort moves the grid's inner vertices by up to this fraction of a brick along each
   *     axis, the same way every time; edges stay straight, and no cell inverts
   */
  public static Mesh box(
      double[] min, double[] max, int[] cells, CellType element, double distort) {
    return new Box(min, max, cells, element).mesh(distort);
  }
}
