package org.overlace.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.overlace.mesh.Fixtures.assertRefused;
import static org.overlace.mesh.Fixtures.group;
import static org.overlace.mesh.Fixtures.ids;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

class MeshesTest {
  @ParameterizedTest
  @EnumSource(names = "POINT", mode = Mode.EXCLUDE)
  void aBoxIsFilledByConformingCellsHoweverDistorted(CellType type) {
    for (double distort : new double[] {0, 0.2, 0.95}) {
      Mesh mesh = Fixtures.box(type, distort);
      assertEquals(Fixtures.boxMeasure(type.dimension()), mesh.measure(), 1e-12);
      Fixtures.assertSound(mesh);
      Fixtures.assertSidesCloseTheBox(mesh);
    }
  }

  @ParameterizedTest
  @EnumSource(names = "POINT", mode = Mode.EXCLUDE)
  void distortionIsRepeatableAndKeepsEdgesStraight(CellType type) {
    Mesh mesh = Fixtures.box(type, 0.3);
    assertArrayEquals(mesh.coordinates(), Fixtures.box(type, 0.3).coordinates());
    assertFalse(Arrays.equals(mesh.coordinates(), Fixtures.box(type, 0).coordinates()));
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int edge = 0; edge < type.edgeCount(); edge++) {
        int[] nodes = mesh.edgeNodes(Mesh.edge(cell, edge));
        assertArrayEquals(
            Vectors.mean(mesh.coordinates(), Arrays.copyOf(nodes, 2)),
            Vectors.mean(mesh.coordinates(), nodes),
            1e-14);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = "POINT", mode = Mode.EXCLUDE)
  void neighboursAreMutualAndNodesKnowTheirCells(CellType type) {
    Mesh mesh = Fixtures.box(type, 0);
    Topology topology = mesh.topology();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int local = 0; local < type.facetCount(); local++) {
        int key = Mesh.facet(cell, local);
        int other = topology.neighbour(key);
        if (other >= 0) {
          assertEquals(key, topology.neighbour(other));
          assertArrayEquals(
              IntStream.of(mesh.facetNodes(key)).sorted().toArray(),
              IntStream.of(mesh.facetNodes(other)).sorted().toArray());
        }
      }
      for (int node : mesh.cellNodes(cell)) {
        assertTrue(Arrays.binarySearch(topology.cellsOf(node), cell) >= 0);
      }
    }
  }

  @Test
  void hugeMeshesAreRefusedAtOnce() {
    double[] min = {0, 0};
    double[] max = {1, 1};
    assertRefused(
        "cells", () -> Meshes.box(min, max, new int[] {900_000, 900_000}, CellType.QUAD4, 0));
    assertRefused("cells", () -> Meshes.refine(Fixtures.box(CellType.LINE2, 0), 30, null));
    assertRefused(
        "cells", () -> Meshes.refine(Fixtures.box(CellType.PYRAMID5, 0), Integer.MAX_VALUE, null));
  }

  @Test
  void badArgumentsAreNamed() {
    double[] zero = {0, 0};
    double[] one = {1, 1};
    int[] cells = {1, 1};
    Mesh plane = Fixtures.box(CellType.TRI3, 0);
    assertRefused("needs 3 numbers", () -> Meshes.box(zero, one, cells, CellType.HEX8, 0));
    assertRefused("max above its min", () -> Meshes.box(one, zero, cells, CellType.TRI3, 0));
    assertRefused("distort", () -> Meshes.box(zero, one, cells, CellType.TRI3, Double.NaN));
    assertRefused("along z", () -> Meshes.translate(plane, new double[] {0, 0, 1}));
    assertRefused("z axis", () -> Meshes.rotate(plane, 1, zero, new double[] {1, 0, 0}));
    assertRefused("positive", () -> Meshes.scale(plane, -1));
    assertRefused("holds no cells", () -> Meshes.restrict(plane, group(plane, "xmin")));
  }

  @Test
  void aThirdOfATurnAboutTheDiagonalPermutesTheAxes() {
    double[] diagonal = {1, 1, 1};
    Mesh turned =
        Meshes.rotate(Fixtures.box(CellType.HEX8, 0), 2 * Math.PI / 3, diagonal, diagonal);
    assertArrayEquals(new double[] {2, -1, 0.3}, turned.min(), 1e-14);
    assertEquals(9, turned.measure(), 1e-12);
  }

  @Test
  void aPlaneMeshMovesWithinItsPlane() {
    Mesh moved =
        Meshes.translate(Meshes.scale(Fixtures.box(CellType.QUAD4, 0), 10), new double[] {10, -3});
    Mesh turned = Meshes.rotate(moved, Math.PI / 2, new double[] {30, 0}, new double[0]);
    assertArrayEquals(new double[] {10, -30, 0}, turned.min(), 1e-13);
    assertEquals(600, turned.measure(), 1e-10);
  }

  @Test
  void restrictionKeepsIdsAndTheGroupsThatTouch() {
    Mesh box =
        Meshes.box(new double[3], new double[] {2, 1, 1}, new int[] {2, 1, 1}, CellType.HEX8, 0);
    MeshBuilder builder = Fixtures.nodesOf(box);
    int left = builder.element(70, CellType.HEX8, ids(box.cellNodes(0)));
    builder.addElement("right", builder.element(80, CellType.HEX8, ids(box.cellNodes(1))));
    builder.addFacet("between", left, 3);
    builder.addFacet("far", left, 5);
    builder.addElement("seam", builder.element(1, CellType.LINE2, 1, 4));
    Mesh whole = builder.build();
    Mesh part = Meshes.restrict(whole, group(whole, "right"));
    assertEquals(8, part.nodeCount());
    assertEquals(80, part.cellId(0));
    assertEquals("[right, between, seam]", part.groups().toString());
    assertArrayEquals(new int[] {Mesh.facet(0, 5)}, group(part, "between").facets());
    int[] seam = part.edgeNodes(group(part, "seam").edges()[0]);
    assertArrayEquals(ids(1, 4), IntStream.of(seam).mapToLong(part::nodeId).sorted().toArray());
  }
}
