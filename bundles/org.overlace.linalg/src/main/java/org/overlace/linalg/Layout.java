package org.overlace.linalg;

/**
 * Where the unknowns lie in space, which guides the ordering. The unknowns of one node are kept
 * together; their numbers need not be consecutive, and a node may have none.
 */
public final class Layout {
  private final int[] group;
  private final double[] points;

  /**
   * Keeps the arrays without copying them.
   *
   * @param group the node of each unknown
   * @param points x, y and z of each node
   */
  public Layout(int[] group, double[] points) {
    if (points.length % 3 != 0) {
      throw new IllegalArgumentException(
          "points must hold 3 numbers for each node, but has " + points.length);
    }
    for (int unknown = 0; unknown < group.length; unknown++) {
      int node = group[unknown];
      if (node < 0 || node >= points.length / 3) {
        throw new IllegalArgumentException(
            "unknown " + unknown + " sits on node " + node + ", which has no point");
      }
      if (!Double.isFinite(points[3 * node] + points[3 * node + 1] + points[3 * node + 2])) {
        throw new IllegalArgumentException("the point of node " + node + " is not finite");
      }
    }
    this.group = group;
    this.points = points;
  }

  /** The node of each unknown. */
  public int[] group() {
    return group;
  }

  /** The three coordinates of each node. */
  public double[] points() {
    return points;
  }
}
