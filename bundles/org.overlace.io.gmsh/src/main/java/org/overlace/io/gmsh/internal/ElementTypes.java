package org.overlace.io.gmsh.internal;

import org.overlace.mesh.CellType;

/** Gmsh's element types and their node orders. */
final class ElementTypes {
  /** For each of Gmsh's nodes, its number in the {@link CellType}. */
  private static final int[] TET10 = {0, 1, 2, 3, 4, 5, 6, 7, 9, 8};

  private static final int[] WEDGE15 = {0, 1, 2, 3, 4, 5, 6, 8, 12, 7, 13, 14, 9, 11, 10};
  private static final int[] HEX27 = {
    0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 16, 9, 17, 10, 18, 19, 12, 15, 13, 14, 24, 22, 20, 21, 23, 25, 26
  };

  private ElementTypes() {}

  static CellType type(int number, Input input) {
    return switch (number) {
      case 1 -> CellType.LINE2;
      case 2 -> CellType.TRI3;
      case 3 -> CellType.QUAD4;
      case 4 -> CellType.TET4;
      case 5 -> CellType.HEX8;
      case 6 -> CellType.WEDGE6;
      case 7 -> CellType.PYRAMID5;
      case 8 -> CellType.LINE3;
      case 9 -> CellType.TRI6;
      case 10 -> CellType.QUAD9;
      case 11 -> CellType.TET10;
      case 12 -> CellType.HEX27;
      case 15 -> CellType.POINT;
      case 16 -> CellType.QUAD8;
      case 17 -> CellType.HEX20;
      case 18 -> CellType.WEDGE15;
      case 13 ->
          throw input.error(
              "18-node prisms are not supported; mesh with Mesh.SecondOrderIncomplete = 1");
      case 14, 19 ->
          throw input.error(
              "second-order pyramids are not supported; mesh with order 1, or with tetrahedra alone");
      default ->
          throw input.error(
              "Gmsh's element type " + number + " is not supported; mesh with order 1 or 2");
    };
  }

  /** The type's own number for a node in Gmsh's order. */
  static int localNode(CellType type, int gmshNode) {
    return switch (type) {
      case TET10 -> TET10[gmshNode];
      case WEDGE15 -> WEDGE15[gmshNode];
      case HEX20, HEX27 -> HEX27[gmshNode];
      default -> gmshNode;
    };
  }
}
