package org.overlace.mesh;

import java.util.Locale;

/** Refuses a mesh that is too large before any of it is allocated. */
final class Limits {
  /** A floor: a cell's type, offset, neighbours and share of the coordinates. */
  private static final int BYTES_PER_CELL = 48;

  /** Its entries in the connectivity and in the topology, and a share of the coordinates. */
  private static final int BYTES_PER_CELL_NODE = 16;

  private Limits() {}

  /** The counts are doubles, because the product of a user's numbers may overflow a long. */
  static void requireRoom(String what, double cellCount, double nodesPerCell) {
    double bytesPerCell = BYTES_PER_CELL + BYTES_PER_CELL_NODE * nodesPerCell;
    double fitting = Math.floor(Runtime.getRuntime().maxMemory() / bytesPerCell);
    if (cellCount > Math.min(Meshes.MAX_CELLS, fitting)) {
      String limit =
          cellCount > Meshes.MAX_CELLS
              ? "the limit is " + count(Meshes.MAX_CELLS)
              : "the memory given to Java holds at most " + count(fitting);
      throw new MeshException(what + " would have " + count(cellCount) + " cells; " + limit);
    }
  }

  private static String count(double count) {
    return count < 1e15 ? String.format(Locale.ROOT, "%,.0f", count) : "over 10^15";
  }
}
