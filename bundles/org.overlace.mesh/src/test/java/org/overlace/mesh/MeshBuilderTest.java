package org.overlace.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.overlace.mesh.Fixtures.assertRefused;
import static org.overlace.mesh.Fixtures.group;
import static org.overlace.mesh.Fixtures.ids;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

class MeshBuilderTest {
  /** Nodes 1, 2 and so on, from pairs of x and y. */
  private static MeshBuilder plane(double... xy) {
    var builder = new MeshBuilder();
    for (int node = 0; node < xy.length / 2; node++) {
      builder.node(node + 1, xy[2 * node], xy[2 * node + 1], 0);
    }
    return builder;
  }

  @ParameterizedTest
  @EnumSource(names = "POINT", mode = Mode.EXCLUDE)
  void aMirroredMeshIsReorientedAndKeepsItsSides(CellType type) {
    Mesh box = Fixtures.box(type, 0.2);
    var builder = new MeshBuilder();
    for (int cell = 0; cell < box.cellCount(); cell++) {
      builder.element(cell, type, ids(box.cellNodes(cell)));
    }
    for (int node = box.nodeCount() - 1; node >= 0; node--) {
      builder.node(
          node, -box.coordinate(node, 0), box.coordinate(node, 1), box.coordinate(node, 2));
    }
    for (int key : group(box, "xmax").facets()) {
      builder.addFacet("end", Mesh.cellOfFacet(key), Mesh.localFacet(key));
    }
    Mesh mesh = builder.build();
    assertEquals(box.measure(), mesh.measure(), 1e-12);
    assertTrue(mesh.notes().get(0).startsWith("reoriented " + box.cellCount()));
    assertEquals(group(box, "xmax").facets().length, group(mesh, "end").facets().length);
    for (int key : group(mesh, "end").facets()) {
      assertTrue(
          IntStream.of(mesh.facetNodes(key)).allMatch(node -> mesh.coordinate(node, 0) == -2));
    }
  }

  @Test
  void orphansRepeatsAndAConstantHeightAreMendedAndNoted() {
    var builder = new MeshBuilder();
    builder.node(5_000_000_000L, 0, 0, 7);
    builder.node(3, 1, 0, 7);
    builder.node(99, 5, 5, 5);
    builder.node(8, 0, 1, 7);
    builder.addElement("a", builder.element(40, CellType.TRI3, 5_000_000_000L, 3, 8));
    builder.addElement("b", builder.element(41, CellType.TRI3, 3, 8, 5_000_000_000L));
    builder.addElement("stray", builder.element(42, CellType.LINE2, 3, 99));
    Mesh mesh = builder.build();
    assertEquals(5_000_000_000L, mesh.nodeId(0));
    assertEquals(40, mesh.cellId(0));
    assertArrayEquals(new double[] {1, 1, 0}, mesh.max());
    assertArrayEquals(new int[] {0}, group(mesh, "b").cells());
    assertEquals(
        List.of(
            "merged 1 repeated cell",
            "dropped 1 node that no cell uses",
            "moved the mesh from z = 7 to z = 0",
            "skipped 1 element of a lower dimension, lying on no cell's face or edge",
            "dropped the group \"stray\", which touches no cell"),
        mesh.notes());
  }

  @Test
  void anInteriorFacetIsKeptOnce() {
    MeshBuilder builder = plane(0, 0, 1, 0, 1, 1, 0, 1);
    builder.addFacet("seam", builder.element(1, CellType.TRI3, 1, 2, 3), 2);
    builder.addFacet("seam", builder.element(2, CellType.TRI3, 1, 3, 4), 0);
    builder.addElement("seam", builder.element(3, CellType.LINE2, 3, 1));
    assertEquals(1, group(builder.build(), "seam").facets().length);
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 2 2 4 5 6 6, WEDGE6, 2",
    "0 1 3 2 4 4 6 6, WEDGE6, 2",
    "0 1 3 2 4 4 4 4, PYRAMID5, 3",
    "0 1 1 2 4 1 1 6, PYRAMID5, 3",
    "0 1 2 2 4 4 4 4, TET4, 6",
    "0 1 2 2, TRI3, 2"
  })
  void aCollapsedCellBecomesWhatItIs(String nodes, CellType shape, int parts) {
    MeshBuilder builder =
        Fixtures.nodesOf(
            Meshes.box(
                new double[3], new double[] {1, 1, 1}, new int[] {1, 1, 1}, CellType.HEX8, 0));
    long[] ids = Arrays.stream(nodes.split(" ")).mapToLong(Long::parseLong).toArray();
    builder.element(1, ids.length == 8 ? CellType.HEX8 : CellType.QUAD4, ids);
    Mesh mesh = builder.build();
    assertEquals(shape, mesh.type(0));
    assertEquals(1.0 / parts, mesh.measure(), 1e-15);
    assertFalse(mesh.notes().toString().contains("reoriented"));
  }

  @Test
  void aCollapsedQuadraticBrickKeepsItsMidsideNodes() {
    Mesh wedges = Fixtures.box(CellType.WEDGE15, 0);
    MeshBuilder builder = Fixtures.nodesOf(wedges);
    int[] asBrick = {0, 1, 2, 2, 3, 4, 5, 5, 6, 7, 2, 8, 9, 10, 5, 11, 12, 13, 14, 14};
    builder.element(
        1,
        CellType.HEX20,
        IntStream.of(asBrick).mapToLong(local -> wedges.node(0, local)).toArray());
    Mesh mesh = builder.build();
    assertEquals(CellType.WEDGE15, mesh.type(0));
    assertEquals(wedges.measure() / wedges.cellCount(), mesh.measure(), 1e-14);
  }

  @Test
  void aCurvedCellHasItsExactArea() {
    MeshBuilder builder = plane(0, 0, 2, 0, 0, 2, 1, -0.3, 1, 1, 0, 1);
    builder.element(1, CellType.TRI6, 1, 2, 3, 4, 5, 6);
    // A parabolic segment has two thirds of its chord times its height.
    assertEquals(2 + 2 * 0.3 * 2 / 3, builder.build().measure(), 1e-14);
  }

  @Test
  void aCurvedCellThatDipsOnlyAtACornerIsKeptWithANote() {
    MeshBuilder builder = plane(0, 0, 1, 0, 0, 1, 0.5, 0.3, 0.5, 0.5, 0, 0.5);
    builder.element(7, CellType.TRI6, 1, 2, 3, 4, 5, 6);
    assertTrue(builder.build().notes().get(0).contains("cell 7 at"));
  }

  @Test
  void badCellsAreNamedByIdPlaceAndLine() {
    MeshBuilder bowTie = plane(0, 0, 1, 0, 0, 1, 1, 1);
    bowTie.at(Path.of("a.msh"), 12);
    bowTie.element(7, CellType.QUAD4, 1, 2, 3, 4);
    assertEquals(12, assertRefused("cell 7 at (0.5, 0.5) is tangled", bowTie::build).line());
    MeshBuilder flat = plane(0, 0, 1, 1, 2, 2);
    flat.element(8, CellType.TRI3, 1, 2, 3);
    assertRefused("cell 8 at (1, 1) is degenerate", flat::build);
    MeshBuilder pinched = plane(0, 0, 1, 0, 0, 1);
    pinched.element(9, CellType.QUAD4, 1, 2, 1, 3);
    assertRefused("degenerate", pinched::build);
  }

  @Test
  void aCellFoldedOverItsNeighbourIsNotMistakenForAClockwiseOne() {
    MeshBuilder builder = plane(0, 0, 1, 0, 1, 1, 0.8, 0.2);
    builder.element(1, CellType.TRI3, 1, 2, 3);
    builder.element(2, CellType.TRI3, 1, 3, 4);
    assertRefused("overlaps", builder::build);
  }

  @Test
  void linearAndQuadraticCellsMayNotShareAFace() {
    MeshBuilder builder = plane(0, 0, 2, 0, 0, 2, 1, 0, 1, 1, 0, 1, 2, 2);
    builder.element(1, CellType.TRI6, 1, 2, 3, 4, 5, 6);
    builder.element(2, CellType.TRI3, 2, 7, 3);
    assertRefused("would not conform", builder::build);
  }

  @Test
  void aSurfaceInSpaceAndWrongNodesAreRefused() {
    MeshBuilder builder = plane(0, 0, 1, 0);
    assertRefused("no cells", builder::build);
    MeshBuilder tilted = plane(0, 0, 1, 0);
    assertRefused("defined twice", () -> tilted.node(1, 5, 0, 0));
    tilted.element(1, CellType.TRI3, 1, 2, 3);
    tilted.node(3, 0, 1, 1);
    assertRefused("surface in space", tilted::build);
    MeshBuilder gap = plane(0, 0, 1, 0);
    gap.element(1, CellType.TRI3, 1, 2, 3);
    assertRefused("uses node 3", gap::build);
  }
}
