package org.overlace.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

class CellTypeTest {
  private static double[] values(CellType type, double... xi) {
    double[] values = new double[type.nodeCount()];
    type.shapes(xi, values, new double[3 * type.nodeCount()]);
    return values;
  }

  private static double[] node(CellType type, int node) {
    return IntStream.range(0, 3).mapToDouble(axis -> type.referenceNode(node, axis)).toArray();
  }

  /** A point inside every reference cell. */
  private static double[] inside(Random random) {
    return random.doubles(3, 0.02, 0.3).toArray();
  }

  @ParameterizedTest
  @EnumSource
  void eachShapeIsOneAtItsNodeAndZeroAtTheOthers(CellType type) {
    for (int node = 0; node < type.nodeCount(); node++) {
      double[] expected = new double[type.nodeCount()];
      expected[node] = 1;
      assertArrayEquals(expected, values(type, node(type, node)), 1e-15);
    }
  }

  @ParameterizedTest
  @EnumSource
  void shapesSumToOneAndReproducePolynomialsOfTheirDegree(CellType type) {
    var random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      double[] xi = inside(random);
      Arrays.fill(xi, type.dimension(), 3, 0);
      double[] slope = inside(random);
      double[] values = values(type, xi);
      double sum = 0;
      for (int node = 0; node < values.length; node++) {
        sum += values[node] * Math.pow(1 + Vectors.dot(slope, node(type, node)), type.degree());
      }
      assertEquals(1, Arrays.stream(values).sum(), 1e-14);
      assertEquals(Math.pow(1 + Vectors.dot(slope, xi), type.degree()), sum, 1e-14);
    }
  }

  @ParameterizedTest
  @EnumSource
  void gradientsMatchCentralDifferences(CellType type) {
    double[] xi = inside(new Random(2));
    double[] gradients = new double[3 * type.nodeCount()];
    Arrays.fill(gradients, Double.NaN);
    type.shapes(xi, new double[type.nodeCount()], gradients);
    for (int axis = 0; axis < 3; axis++) {
      double[] probe = xi.clone();
      probe[axis] += 1e-6;
      double[] ahead = values(type, probe);
      probe[axis] -= 2e-6;
      double[] behind = values(type, probe);
      for (int node = 0; node < ahead.length; node++) {
        assertEquals((ahead[node] - behind[node]) / 2e-6, gradients[3 * node + axis], 1e-8);
      }
    }
  }

  @Test
  void pyramidGradientsAreFiniteAtTheApex() {
    double[] gradients = new double[15];
    CellType.PYRAMID5.shapes(new double[] {0, 0, 1}, new double[5], gradients);
    assertTrue(Arrays.stream(gradients).allMatch(Double::isFinite));
  }

  @ParameterizedTest
  @EnumSource(names = "POINT", mode = Mode.EXCLUDE)
  void facetsFaceOutward(CellType type) {
    double[] nodes = ReferenceCell.of(type).nodes;
    double[] centre = Vectors.mean(nodes, IntStream.range(0, type.vertexCount()).toArray());
    for (int facet = 0; facet < type.facetCount(); facet++) {
      int[] loop = type.facetNodes(facet);
      double[] normal =
          switch (type.dimension()) {
            case 1 -> new double[] {facet == 0 ? -1 : 1, 0, 0};
            case 2 ->
                Vectors.cross(Vectors.between(nodes, loop[0], loop[1]), new double[] {0, 0, 1});
            default ->
                Vectors.cross(
                    Vectors.between(nodes, loop[0], loop[1]),
                    Vectors.between(nodes, loop[0], loop[2]));
          };
      assertTrue(Vectors.dot(normal, node(type, loop[0])) > Vectors.dot(normal, centre));
    }
  }

  @ParameterizedTest
  @EnumSource(names = "POINT", mode = Mode.EXCLUDE)
  void onAFacetTheShapesAreThoseOfTheFacetType(CellType type) {
    for (int facet = 0; facet < type.facetCount(); facet++) {
      double[] onFacet = values(type.facetType(facet), 0.2, 0.35, 0);
      double[] xi = new double[3];
      double[] expected = new double[type.nodeCount()];
      for (int index = 0; index < onFacet.length; index++) {
        int node = type.facetNode(facet, index);
        expected[node] = onFacet[index];
        for (int axis = 0; axis < 3; axis++) {
          xi[axis] += onFacet[index] * type.referenceNode(node, axis);
        }
      }
      assertArrayEquals(expected, values(type, xi), 1e-14);
    }
  }

  @Test
  void brickNodesAreInVtkOrder() {
    assertArrayEquals(new int[] {0, 4, 16}, CellType.HEX20.edgeNodes(8));
    assertArrayEquals(new double[] {-1, 0, 0}, node(CellType.HEX27, 20));
    assertArrayEquals(new double[] {0, -1, 0}, node(CellType.HEX27, 22));
    assertArrayEquals(new double[] {0, 0, 1}, node(CellType.HEX27, 25));
  }
}
