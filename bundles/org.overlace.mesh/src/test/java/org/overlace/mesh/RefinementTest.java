package org.overlace.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.overlace.mesh.Fixtures.group;
import static org.overlace.mesh.Fixtures.ids;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

class RefinementTest {
  @ParameterizedTest
  @EnumSource(names = "POINT", mode = Mode.EXCLUDE)
  void refinementConformsAndKeepsTheMeasureAndTheSides(CellType type) {
    Mesh mesh = Meshes.refine(Fixtures.box(type, 0.2), 2, null);
    assertEquals(Fixtures.boxMeasure(type.dimension()), mesh.measure(), 1e-11);
    Fixtures.assertSound(mesh);
    Fixtures.assertSidesCloseTheBox(mesh);
  }

  @ParameterizedTest
  @EnumSource(names = "POINT", mode = Mode.EXCLUDE)
  void neighboursShareTheirNewNodes(CellType type) {
    int dimension = type.dimension();
    double[] ones = Arrays.copyOf(new double[] {1, 1, 1}, dimension);
    Mesh coarse =
        Meshes.box(
            new double[dimension], ones, Arrays.copyOf(new int[] {2, 2, 2}, dimension), type, 0);
    Mesh refined = Meshes.refine(coarse, 1, null);
    long places =
        IntStream.range(0, refined.nodeCount())
            .mapToObj(
                node ->
                    IntStream.range(0, 3)
                        .mapToObj(axis -> Math.round(64 * refined.coordinate(node, axis)))
                        .toList())
            .distinct()
            .count();
    assertEquals(refined.nodeCount(), places);
    assertEquals(
        coarse.cellCount() * (type == CellType.PYRAMID5 ? 10 : 1 << dimension),
        refined.cellCount());
  }

  @ParameterizedTest
  @EnumSource(names = {"TRI6", "QUAD8", "QUAD9", "TET10", "HEX20", "HEX27", "WEDGE15"})
  void childrenFollowCurvedParents(CellType type) {
    Mesh box = Fixtures.box(type, 0);
    double[] bent = box.coordinates().clone();
    for (int at = 0; at < bent.length; at += 3) {
      bent[at + 1] += 0.1 * bent[at] * bent[at];
    }
    Mesh mesh = Meshes.refine(box.with(bent, box.groups(), List.of()), 1, null);
    assertEquals(Fixtures.boxMeasure(type.dimension()), mesh.measure(), 1e-12);
    for (int key : group(mesh, "ymin").facets()) {
      for (int node : mesh.facetNodes(key)) {
        assertEquals(
            0.3 + 0.1 * Math.pow(mesh.coordinate(node, 0), 2), mesh.coordinate(node, 1), 1e-14);
      }
    }
  }

  @Test
  void aMixedMeshConformsAndKeepsEveryKindOfGroup() {
    Mesh cube =
        Meshes.box(new double[3], new double[] {1, 1, 1}, new int[] {1, 1, 1}, CellType.HEX8, 0);
    MeshBuilder builder = Fixtures.nodesOf(cube);
    builder.node(8, 0.5, 0.5, 2);
    builder.node(9, 2, 0, 0);
    builder.node(10, 2, 1, 0);
    builder.node(11, 0.5, -1, 2);
    builder.element(1, CellType.HEX8, ids(cube.cellNodes(0)));
    builder.addElement("roof", builder.element(2, CellType.PYRAMID5, 4, 5, 7, 6, 8));
    builder.element(3, CellType.WEDGE6, 1, 5, 9, 3, 7, 10);
    builder.element(4, CellType.TET4, 4, 5, 8, 11);
    builder.addElement("ridge", builder.element(5, CellType.LINE2, 6, 8));
    IntStream.of(0, 1, 2, 3).forEach(node -> builder.addNode("floor", node));
    Mesh coarse = builder.build();
    Mesh mesh = Meshes.refine(coarse, 2, null);
    Fixtures.assertSound(mesh);
    assertEquals(1 + 1 / 3.0 + 0.5 + 0.25, mesh.measure(), 1e-13);
    assertEquals(
        16 * coarse.topology().boundaryFacets().length, mesh.topology().boundaryFacets().length);
    assertEquals(1 / 3.0, Meshes.restrict(mesh, group(mesh, "roof")).measure(), 1e-13);
    assertEquals(25, group(mesh, "floor").nodes().length);
    double ridge =
        IntStream.of(group(mesh, "ridge").edges())
            .mapToObj(mesh::edgeNodes)
            .mapToDouble(
                ends -> Vectors.norm(Vectors.between(mesh.coordinates(), ends[0], ends[1])))
            .sum();
    assertEquals(Math.sqrt(1.5), ridge, 1e-14);
  }

  /** One brick with its corners on the unit cylinder about z. */
  private static Mesh inscribed(CellType type) {
    double half = Math.sqrt(0.5);
    int dimension = type.dimension();
    return Meshes.box(
        Arrays.copyOf(new double[] {-half, -half, 0}, dimension),
        Arrays.copyOf(new double[] {half, half, 1}, dimension),
        Arrays.copyOf(new int[] {1, 1, 1}, dimension),
        type,
        0);
  }

  @ParameterizedTest
  @EnumSource(names = {"TRI3", "QUAD4", "TET4", "HEX8", "WEDGE6", "PYRAMID5"})
  void snappingTurnsASquareIntoARegularPolygonAndLeavesTheCapsFlat(CellType type) {
    Mesh mesh = Meshes.refine(inscribed(type), 2, (x, y, z) -> x * x + y * y - 1);
    assertEquals(8 * Math.sin(Math.PI / 8), mesh.measure(), 0.01);
    for (int key : group(mesh, "xmax").facets()) {
      for (int node : mesh.facetNodes(key)) {
        assertEquals(1, Math.hypot(mesh.coordinate(node, 0), mesh.coordinate(node, 1)), 1e-12);
      }
    }
    assertEquals(type.dimension() - 2, mesh.max()[2], 1e-14);
  }

  @ParameterizedTest
  @EnumSource(names = {"TRI6", "QUAD8", "QUAD9", "HEX20", "HEX27", "WEDGE15"})
  void snappedQuadraticCellsApproachTheCircleAtFourthOrder(CellType type) {
    LevelSet circle = (x, y, z) -> Math.hypot(x, y) - 1;
    double coarse = Math.PI - Meshes.refine(inscribed(type), 2, circle).measure();
    double fine = Math.PI - Meshes.refine(inscribed(type), 3, circle).measure();
    assertEquals(4, Math.log(coarse / fine) / Math.log(2), 0.1);
  }

  @Test
  void snappingMovesASharpEdgeWhoseFacetsAreOffTheSurface() {
    Mesh mesh = Meshes.refine(inscribed(CellType.HEX8), 1, (x, y, z) -> x * x + y * y + z * z - 1);
    assertEquals(1, mesh.max()[0], 1e-12);
  }

  @Test
  void aSurfaceThatMissesTheBoundaryMovesNothingAndSaysSo() {
    Mesh mesh = Meshes.refine(inscribed(CellType.QUAD4), 2, (x, y, z) -> Math.hypot(x, y) - 1.1);
    assertEquals(2, mesh.measure(), 1e-14);
    assertEquals(1, mesh.notes().size());
  }
}
