package org.overlace.tests.ties.nitsche;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Writes meshes whose nodes lie on a lattice, as Gmsh files. */
public final class Lattices {
  private static final int TRIANGLE = 2;
  private static final int QUADRILATERAL = 3;
  private static final int BRICK = 5;

  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final StringBuilder nodes = new StringBuilder();
  private final StringBuilder cells = new StringBuilder();
  private final Function<List<Integer>, double[]> place;
  private int cellCount;

  /** A part of the plane. */
  @FunctionalInterface
  public interface Shape {
    boolean contains(double x, double y);
  }

  private Lattices(Function<List<Integer>, double[]> place) {
    this.place = place;
  }

  /**
   * Squares of side 1/n between −reach and reach, halved by diagonals that rise to the right. A
   * triangle is kept if its centre is in the shape.
   */
  public static void triangles(Path file, int n, int reach, Shape shape) {
    var mesh = new Lattices(at -> new double[] {at.get(0) / (double) n, at.get(1) / (double) n, 0});
    for (int j = -reach * n; j < reach * n; j++) {
      for (int i = -reach * n; i < reach * n; i++) {
        if (shape.contains((i + 2 / 3.0) / n, (j + 1 / 3.0) / n)) {
          mesh.add(TRIANGLE, List.of(List.of(i, j), List.of(i + 1, j), List.of(i + 1, j + 1)));
        }
        if (shape.contains((i + 1 / 3.0) / n, (j + 2 / 3.0) / n)) {
          mesh.add(TRIANGLE, List.of(List.of(i, j), List.of(i + 1, j + 1), List.of(i, j + 1)));
        }
      }
    }
    mesh.write(file);
  }

  /**
   * Cubes of side 1/n over the squares of a shape in the unit square, from a height to the next.
   */
  public static void prism(Path file, int n, double bottom, int layers, Shape shape) {
    var mesh =
        new Lattices(
            at ->
                new double[] {
                  at.get(0) / (double) n, at.get(1) / (double) n, bottom + at.get(2) / (double) n
                });
    for (int square = 0; square < n * n; square++) {
      int i = square % n;
      int j = square / n;
      if (shape.contains((i + 0.5) / n, (j + 0.5) / n)) {
        mesh.column(i, j, j + 1, layers);
      }
    }
    mesh.write(file);
  }

  /** A closed ring of quadrilaterals, or with some layers a tube of height 1, one unit thick. */
  public static void ring(Path file, double radius, int across, int around, int layers) {
    var mesh =
        new Lattices(
            at -> {
              double r = radius + at.get(0) / (double) across;
              double angle = 2 * Math.PI * at.get(1) / around;
              return new double[] {
                r * Math.cos(angle), r * Math.sin(angle), at.get(2) / Math.max(1.0, layers)
              };
            });
    for (int j = 0; j < around; j++) {
      for (int i = 0; i < across; i++) {
        mesh.column(i, j, (j + 1) % around, layers);
      }
    }
    mesh.write(file);
  }

  private void column(int i, int j, int next, int layers) {
    IntFunction<List<List<Integer>>> square =
        k ->
            List.of(
                List.of(i, j, k),
                List.of(i + 1, j, k),
                List.of(i + 1, next, k),
                List.of(i, next, k));
    if (layers == 0) {
      add(QUADRILATERAL, square.apply(0));
    }
    for (int k = 0; k < layers; k++) {
      add(BRICK, Stream.concat(square.apply(k).stream(), square.apply(k + 1).stream()).toList());
    }
  }

  private void add(int type, List<List<Integer>> corners) {
    cells.append(++cellCount).append(' ').append(type).append(" 0");
    corners.forEach(
        corner -> cells.append(' ').append(numbers.computeIfAbsent(corner, this::newNode)));
    cells.append('\n');
  }

  private int newNode(List<Integer> at) {
    nodes.append(numbers.size() + 1);
    Arrays.stream(place.apply(at)).forEach(coordinate -> nodes.append(' ').append(coordinate));
    nodes.append('\n');
    return numbers.size() + 1;
  }

  private void write(Path file) {
    try {
      Files.writeString(
          file,
          "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n%s\n%s$EndNodes\n$Elements\n%s\n%s$EndElements\n"
              .formatted(numbers.size(), nodes, cellCount, cells));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
