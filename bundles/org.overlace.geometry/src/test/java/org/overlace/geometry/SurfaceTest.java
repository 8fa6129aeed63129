package org.overlace.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.overlace.mesh.CellType;

class SurfaceTest {
  static Stream<CellType> types() {
    return Fixtures.types();
  }

  @ParameterizedTest
  @MethodSource("types")
  void splittingPartsTheInsideFromTheOutside(CellType type) {
    var geometry = new MeshGeometry(Fixtures.cube(type, 0, 1, 2, 0));
    // The body holds all of the mesh, cuts a corner off it, and shares faces with it.
    for (double from : new double[] {-0.4, 0.3, 0}) {
      var bodies = new MeshGeometry(Fixtures.cube(type.linear(), from, 1.5, 1, 0));
      var measures = new double[2];
      for (int cell = 0; cell < bodies.mesh().cellCount(); cell++) {
        for (Shard shard : bodies.shards(cell)) {
          for (Convex leaf : geometry.boundary().split(shard.body())) {
            measures[geometry.encloses(leaf.centre()) ? 0 : 1] += leaf.measure();
          }
        }
      }
      double inside = Math.pow(1 - Math.max(0, from), type.dimension());
      assertArrayEquals(
          new double[] {inside, Math.pow(1.5 - from, type.dimension()) - inside}, measures, 1e-12);
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void theDistanceIsThatToTheNearestFaceEdgeOrCorner(CellType type) {
    Surface surface = new MeshGeometry(Fixtures.cube(type, -1, 1, 2, 0)).boundary();
    var random = new Random(4);
    for (int trial = 0; trial < 100; trial++) {
      double[] point = Fixtures.point(random, type.dimension(), -2, 2);
      double[] past = Arrays.stream(point, 0, type.dimension()).map(x -> Math.abs(x) - 1).toArray();
      double depth = -Arrays.stream(past).max().orElseThrow();
      double outside = Math.sqrt(Arrays.stream(past).filter(x -> x > 0).map(x -> x * x).sum());
      assertEquals(Math.max(depth, outside), surface.distance(point), 1e-12);
    }
  }
}
