package org.overlace.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** Meshes and checks that several tests share. */
final class Fixtures {
  static final double[] MIN = {-1, 0.3, 2};
  static final double[] MAX = {2, 2.3, 3.5};

  private Fixtures() {}

  static Mesh box(CellType type, double distort) {
    int dimension = type.dimension();
    int[] cells = Arrays.copyOf(new int[] {3, 2, 2}, dimension);
    return Meshes.box(
        Arrays.copyOf(MIN, dimension), Arrays.copyOf(MAX, dimension), cells, type, distort);
  }

  static double boxMeasure(int dimension) {
    return new double[] {3, 6, 9}[dimension - 1];
  }

  static Group group(Mesh mesh, String name) {
    return mesh.groups().stream()
        .filter(group -> group.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** A builder that holds a mesh's nodes under their own numbers. */
  static MeshBuilder nodesOf(Mesh mesh) {
    var builder = new MeshBuilder();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      builder.node(
          node, mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2));
    }
    return builder;
  }

  static long[] ids(int... nodes) {
    return IntStream.of(nodes).asLongStream().toArray();
  }

  /** The builder's inspection finds nothing to mend: the cells are upright and conform. */
  static void assertSound(Mesh mesh) {
    MeshBuilder builder = nodesOf(mesh);
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      builder.element(cell, mesh.type(cell), ids(mesh.cellNodes(cell)));
    }
    assertEquals("[]", builder.build().notes().toString());
  }

  /** The six groups lie on the sides of the box, and no other facet lacks a neighbour. */
  static void assertSidesCloseTheBox(Mesh mesh) {
    IntStream.Builder all = IntStream.builder();
    for (int side = 0; side < 2 * mesh.dimension(); side++) {
      int axis = side / 2;
      for (int key : group(mesh, "xyz".charAt(axis) + (side % 2 == 0 ? "min" : "max")).facets()) {
        all.add(key);
        for (int node : mesh.facetNodes(key)) {
          assertEquals((side % 2 == 0 ? MIN : MAX)[axis], mesh.coordinate(node, axis));
        }
      }
    }
    assertEquals(
        Arrays.toString(mesh.topology().boundaryFacets()),
        Arrays.toString(all.build().sorted().toArray()));
  }

  static MeshException assertRefused(String words, Executable action) {
    MeshException refusal = assertThrows(MeshException.class, action);
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    return refusal;
  }
}
