package org.overlace.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.geometry.MeshGeometry;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.Meshes;

class IntegratorTest {

  /** One tangent everywhere, which may or may not say that it is uniform. */
  private record Uniform(
      int components, boolean isUniform, boolean usesValues, List<Double> entries)
      implements Law, Media {
    @Override
    public void tangent(double[] point, double[] matrix) {
      for (int entry = 0; entry < entries.size(); entry++) {
        matrix[entry] = entries.get(entry);
      }
    }

    @Override
    public Law law(Layer layer) {
      return this;
    }

    @Override
    public Section section(Body body) {
      return Section.UNIT;
    }
  }

  private static Mesh box(CellType type, int bricks, double distort) {
    int dimension = type.dimension();
    return Meshes.box(
        new double[dimension],
        Arrays.copyOf(new double[] {2, 2, 2}, dimension),
        Arrays.copyOf(new int[] {bricks, bricks, bricks}, dimension),
        type,
        distort);
  }

  private static double[] matrix(Mesh mesh, Uniform law, int surplus, IntToDoubleFunction factor) {
    var body = new Body("body", 0, new NodalSpace(mesh), new MeshGeometry(mesh), 0);
    var points = new PiecePoints(new Stack(List.of(body), List.of()), law);
    Jets jets =
        points.load(Piece.whole(new Layer(body, 0), Piece.CELL), surplus).layers().get(0).jets();
    int size = jets.functions() * law.components();
    return Arrays.copyOf(
        new Integrator(law.components()).matrix(points, factor, jets, law, jets), size * size);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSquareHasTheTextbookConductionAndMassMatrices(boolean isUniform) {
    Mesh square = box(CellType.QUAD4, 1, 0);
    var conduction = new Uniform(1, isUniform, false, List.of(1., 0., 0., 0., 1., 0., 0., 0., 0.));
    var mass = new Uniform(1, isUniform, true, List.of(0., 0., 0., 0., 0., 0., 0., 0., 1.));
    assertArrayEquals(
        new double[] {4, -1, -2, -1, -1, 4, -1, -2, -2, -1, 4, -1, -1, -2, -1, 4},
        matrix(square, conduction, 0, point -> 6),
        1e-13);
    assertArrayEquals(
        new double[] {4, 2, 1, 2, 2, 4, 2, 1, 1, 2, 4, 2, 2, 1, 2, 4},
        matrix(square, mass, 0, point -> 9),
        1e-13);
  }

  @ParameterizedTest
  @EnumSource(names = {"LINE3", "TRI6", "TET10"})
  void aTangentWithFewEntriesLosesNone(CellType type) {
    Mesh mesh = box(type, 2, 0.2);
    var random = new Random(3);
    long size = 2L * (type.dimension() + 1);
    for (int trial = 0; trial < 30; trial++) {
      List<Double> tangent =
          random.doubles(size * size).map(value -> value < 0.9 ? 0 : value).boxed().toList();
      assertArrayEquals(
          matrix(mesh, new Uniform(2, false, true, tangent), 2, Math::cos),
          matrix(mesh, new Uniform(2, true, true, tangent), 2, Math::cos),
          1e-12);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "POINT")
  void thePathForUniformLawsAgreesWithTheGeneralOne(CellType type) {
    Mesh mesh = box(type, 2, 0.2);
    for (int components = 1; components <= 3; components++) {
      long size = components * (type.dimension() + 1L);
      List<Double> tangent = new Random(size).doubles(size * size, -1, 1).boxed().toList();
      for (boolean usesValues : new boolean[] {false, true}) {
        assertArrayEquals(
            matrix(mesh, new Uniform(components, false, usesValues, tangent), 8, Math::cos),
            matrix(mesh, new Uniform(components, true, usesValues, tangent), 8, Math::cos),
            1e-12);
      }
    }
  }
}
