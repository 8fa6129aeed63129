package org.overlace.geometry;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.MeshBuilder;
import org.overlace.mesh.Meshes;

/** Small meshes for the tests. */
final class Fixtures {
  private Fixtures() {}

  static Stream<CellType> types() {
    return Arrays.stream(CellType.values()).filter(type -> type.dimension() > 0);
  }

  /** A line, square or cube with this many bricks along each axis. */
  static Mesh cube(CellType type, double from, double to, int bricks, double distort) {
    var cells = new int[type.dimension()];
    Arrays.fill(cells, bricks);
    return Meshes.box(
        filled(type.dimension(), from), filled(type.dimension(), to), cells, type, distort);
  }

  static double[] filled(int length, double value) {
    var values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  /** The mesh with each node, midside ones too, moved by a map. */
  static Mesh mapped(Mesh mesh, UnaryOperator<double[]> map) {
    var builder = new MeshBuilder();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      double[] point = map.apply(Vectors.point(mesh.coordinates(), node));
      builder.node(node + 1L, point[0], point[1], point[2]);
    }
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      builder.element(
          cell + 1L,
          mesh.type(cell),
          Arrays.stream(mesh.cellNodes(cell)).mapToLong(node -> node + 1L).toArray());
    }
    return builder.build();
  }

  /** A quarter of the ring between the radii 1 and 2, of height 1 in 3D. */
  static Mesh quarterRing(CellType type, int bricks) {
    return mapped(
        cube(type, 0, 1, bricks, 0),
        p ->
            new double[] {
              (1 + p[0]) * Math.cos(Math.PI / 2 * p[1]),
              (1 + p[0]) * Math.sin(Math.PI / 2 * p[1]),
              p[2]
            });
  }

  static double[] point(Random random, int dimension, double from, double to) {
    return Arrays.copyOf(random.doubles(dimension, from, to).toArray(), 3);
  }
}
