package org.overlace.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.overlace.core.internal.snapshot.VisiblePart;
import org.overlace.core.internal.snapshot.VisibleStructure;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.MeshBuilder;
import org.overlace.mesh.Meshes;
import org.overlace.runtime.Work;

class SurfaceTest {
  private static final Work WORK = Work.onAllCores();

  static VisibleStructure box(CellType type, double distortion) {
    int dimension = type.dimension();
    Mesh mesh =
        Meshes.box(
            Arrays.copyOf(new double[] {1, 2, 3}, dimension),
            Arrays.copyOf(new double[] {5, 5, 5}, dimension),
            Arrays.copyOf(new int[] {4, 3, 2}, dimension),
            type,
            distortion);
    return new VisibleStructure(List.of(VisiblePart.whole("box", mesh)));
  }

  /** By the divergence theorem, which needs the surface to be closed and to face outward. */
  private static double volume(Surface surface) {
    double volume = 0;
    for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
      volume +=
          Vectors.dot(
                  corner(surface, triangle, 0),
                  Vectors.cross(corner(surface, triangle, 1), corner(surface, triangle, 2)))
              / 6;
    }
    return volume;
  }

  private static double[] corner(Surface surface, int triangle, int corner) {
    return Vectors.point(surface.points(), surface.triangles()[3 * triangle + corner % 3]);
  }

  private static double edgeLength(Surface surface) {
    double length = 0;
    for (int side = 0; side < 3 * surface.triangleCount(); side++) {
      if ((surface.edges()[side / 3] & (1 << (side % 3))) != 0) {
        length +=
            Vectors.distance(corner(surface, side / 3, side), corner(surface, side / 3, side + 1));
      }
    }
    return length;
  }

  @ParameterizedTest
  @EnumSource(names = {"TET4", "TET10", "HEX8", "HEX20", "HEX27", "WEDGE6", "WEDGE15", "PYRAMID5"})
  void aSolidIsClosedAndSoIsWhatAnyPlaneLeavesOfIt(CellType type) {
    VisibleStructure structure = box(type, 0.2);
    assertEquals(24, volume(PartSurface.of(structure, View.ALL, WORK)), 1e-9);
    var random = new Random(5);
    for (int trial = 0; trial < 4; trial++) {
      var normal = new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      // Any plane through the middle of a box halves it.
      assertEquals(
          12,
          volume(
              PartSurface.of(structure, new View(Set.of(), new View.Cut(normal, 0.5), true), WORK)),
          1e-3);
    }
  }

  @Test
  void aPlaneThroughALayerOfNodesLeavesItsShareWithTheMeshOnTheCut() {
    Surface surface =
        PartSurface.of(
            box(CellType.HEX8, 0),
            new View(Set.of(), new View.Cut(new Vector(1, 0, 0), 0.25), true),
            WORK);
    assertEquals(6, volume(surface), 1e-3);
    // Each of the 22 unit squares on a slab of 1 by 3 by 2 has four sides, and a rim is left over.
    assertEquals(22 * 4, edgeLength(surface), 10.01);
    assertTrue(edgeLength(surface) > 22 * 4 - 0.01);
  }

  @ParameterizedTest
  @EnumSource(names = {"QUAD4", "QUAD8", "QUAD9"})
  void onlyTheSidesOfCellsAreEdges(CellType type) {
    assertEquals(12 * 4, edgeLength(PartSurface.of(box(type, 0), View.ALL, WORK)), 1e-9);
  }

  @Test
  void aQuadraticSideIsDrawnCurved() {
    var builder = new MeshBuilder();
    double[][] nodes = {{0, 0}, {2, 0}, {0, 2}, {1, -0.3}, {1, 1}, {0, 1}};
    IntStream.range(0, 6).forEach(node -> builder.node(node, nodes[node][0], nodes[node][1], 0));
    builder.element(1, CellType.TRI6, 0, 1, 2, 3, 4, 5);
    Surface surface =
        PartSurface.of(
            new VisibleStructure(List.of(VisiblePart.whole("a", builder.build()))), View.ALL, WORK);
    double area =
        IntStream.range(0, surface.triangleCount())
            .mapToDouble(
                t ->
                    Vectors.cross(
                            Vectors.minus(corner(surface, t, 1), corner(surface, t, 0)),
                            Vectors.minus(corner(surface, t, 2), corner(surface, t, 0)))[2]
                        / 2)
            .sum();
    // A parabola adds two thirds of its chord times its rise.
    assertEquals(2 + 2 * 0.3 * 2 / 3, area, 0.01);
  }

  @Test
  void aPartThatIsOffHasNoSurface() {
    assertEquals(
        0,
        PartSurface.of(box(CellType.HEX8, 0), new View(Set.of("box"), null, true), WORK)
            .triangleCount());
  }
}
