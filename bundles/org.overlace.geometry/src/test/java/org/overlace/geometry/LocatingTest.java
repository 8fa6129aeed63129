package org.overlace.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;

class LocatingTest {
  private final Random random = new Random(3);

  static Stream<CellType> types() {
    return Fixtures.types();
  }

  /** A random mean of the vertices, which often lies close to one of them. */
  private double[] reference(CellType type) {
    double[] weights =
        random.doubles(type.vertexCount()).map(weight -> Math.pow(weight, 6)).toArray();
    double sum = Arrays.stream(weights).sum();
    var point = new double[3];
    Arrays.setAll(
        point,
        axis ->
            IntStream.range(0, weights.length)
                .mapToDouble(vertex -> weights[vertex] / sum * type.referenceNode(vertex, axis))
                .sum());
    return point;
  }

  @Test
  void aLargeMeshGivesTheSameCellsBeforeAndAfterItHasATree() {
    Mesh mesh = Fixtures.cube(CellType.QUAD4, 0, 1, 150, 0.2);
    var geometry = new MeshGeometry(mesh);
    var point = new CellPoint(mesh);
    double[] node = geometry.points(mesh.node(9000, 2));
    int first = geometry.locate(node);
    for (int trial = 0; trial < 20; trial++) {
      int cell = random.nextInt(mesh.cellCount());
      assertEquals(cell, geometry.locate(point.enter(cell).position()));
    }
    assertTrue(first >= 0);
    assertEquals(first, geometry.locate(node));
  }

  private void assertRoundTrips(Mesh mesh, double tolerance) {
    var there = new CellPoint(mesh);
    var back = new CellPoint(mesh);
    for (int trial = 0; trial < 300; trial++) {
      int cell = random.nextInt(mesh.cellCount());
      double[] reference = reference(mesh.type(cell));
      assertTrue(back.enter(cell).seek(there.enter(cell).moveTo(reference, 0).position()));
      assertArrayEquals(reference, back.reference(), tolerance);
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void seekingUndoesTheMapOfACell(CellType type) {
    assertRoundTrips(Fixtures.cube(type, 0, 1, 3, 0.25), 1e-10);
    assertRoundTrips(Fixtures.cube(type, 0, 1e-9, 3, 0.25), 1e-10);
    assertRoundTrips(Fixtures.cube(type, 1e6, 1e6 + 1, 3, 0.25), 1e-7);
    if (type.dimension() > 1) {
      assertRoundTrips(Fixtures.quarterRing(type, 3), 1e-10);
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void everyNodeIsLocatedInOneOfItsCellsAndNoOuterPointIs(CellType type) {
    Mesh mesh = Fixtures.cube(type, 0, 1, 3, 0.25);
    var geometry = new MeshGeometry(mesh);
    for (int node = 0; node < mesh.nodeCount(); node++) {
      int cell = geometry.locate(geometry.points(node));
      assertTrue(
          Arrays.stream(mesh.topology().cellsOf(node)).anyMatch(own -> own == cell),
          "node " + node);
    }
    for (int trial = 0; trial < 100; trial++) {
      double[] point = Fixtures.point(random, type.dimension(), 0, 1);
      assertTrue(geometry.locate(point) >= 0);
      point[0] = 1.00001;
      assertEquals(-1, geometry.locate(point));
    }
  }
}
