package org.overlace.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.geometry.MeshGeometry;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.Meshes;

/** The pieces of a small cube that lies in a mesh of a larger one. */
class PiecePointsTest {
  private static final double FROM = 0.35;
  private static final double TO = 0.7;
  private static final double[] NONE = {};

  /** A uniform medium whose tangent is never asked for. */
  private record Plain(int components, boolean isUniform, boolean usesValues)
      implements Law, Media {
    @Override
    public void tangent(double[] point, double[] matrix) {
      throw new UnsupportedOperationException();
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

  private static Mesh cube(CellType type, double from, double to, int bricks) {
    int dimension = type.dimension();
    return Meshes.box(
        Arrays.copyOf(new double[] {from, from, from}, dimension),
        Arrays.copyOf(new double[] {to, to, to}, dimension),
        Arrays.copyOf(new int[] {bricks, bricks, bricks}, dimension),
        type,
        0);
  }

  private static Body body(int index, Mesh mesh) {
    return new Body("body", index, new NodalSpace(mesh), new MeshGeometry(mesh), 0);
  }

  private static List<Piece> pieces(Body patch, Body base) {
    var pieces = new ArrayList<Piece>();
    for (int cell = 0; cell < patch.mesh().cellCount(); cell++) {
      var top = new Layer(patch, cell);
      base.geometry()
          .intersect(
              patch.geometry().shards(cell)[0].body(),
              (common, under) -> {
                List<Layer> layers = List.of(top, new Layer(base, under));
                pieces.add(new Piece(layers, Piece.CELL, Piece.Form.PHYSICAL, common.simplices()));
              });
    }
    return pieces;
  }

  /** The value and the gradient of the interpolant of x to the power of the cell's degree. */
  private static double[] power(LayerPoints layer, int point) {
    Mesh mesh = layer.layer().body().mesh();
    var nodal = new double[mesh.nodeCount()];
    Arrays.setAll(nodal, node -> Math.pow(mesh.coordinate(node, 0), mesh.type(0).degree()));
    var jet = new double[mesh.dimension() + 1];
    layer.fieldJet(point, nodal, 1, jet);
    return new double[] {jet[mesh.dimension()], jet[0]};
  }

  private static double integralOfPower(int power, int dimension) {
    double alongX = (Math.pow(TO, power + 1) - Math.pow(FROM, power + 1)) / (power + 1);
    return alongX * Math.pow(TO - FROM, dimension - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "QUAD4, QUAD4, 0", "QUAD8, QUAD9, 0", "QUAD8, QUAD8, 0.1", "TRI6, TRI6, 0.1", "QUAD4, TRI6, 0",
    "HEX8, HEX8, 0", "HEX20, HEX27, 0", "HEX8, HEX20, 0.1", "TET10, TET10, 0.1", "HEX20, WEDGE6, 0"
  })
  void productsOfTwoLayersAreExact(CellType upper, CellType lower, double angle) {
    Body base = body(0, Meshes.rotate(cube(lower, 0, 1, 2), angle, NONE, NONE));
    Body patch = body(1, cube(upper, FROM, TO, 2));
    var points =
        new PiecePoints(new Stack(List.of(base, patch), List.of()), new Plain(1, true, false));
    var sums = new double[2];
    for (Piece piece : pieces(patch, base)) {
      for (int i = 0; i < sums.length; i++) {
        List<LayerPoints> layers =
            (i == 0 ? points.load(piece) : points.loadForStiffness(piece)).layers();
        for (int point = 0; point < points.count(); point++) {
          double product = power(layers.get(0), point)[i] * power(layers.get(1), point)[i];
          sums[i] += points.measure(point) * product;
        }
      }
    }
    int degree = upper.degree() + lower.degree();
    double[] expected = {
      integralOfPower(degree, upper.dimension()),
      upper.degree() * lower.degree() * integralOfPower(degree - 2, upper.dimension())
    };
    assertArrayEquals(expected, sums, 1e-14);
  }

  @ParameterizedTest
  @CsvSource({"QUAD4, 4", "QUAD8, 9", "HEX8, 8", "HEX20, 27"})
  void cellsWithParallelSidesNeedOnlyAProductRule(CellType type, int count) {
    Body base = body(0, cube(type, 0, 1, 2));
    Body patch = body(1, cube(type, FROM, TO, 2));
    var points =
        new PiecePoints(new Stack(List.of(base, patch), List.of()), new Plain(1, true, false));
    for (Piece piece : pieces(patch, base)) {
      assertEquals(count, points.load(piece).count());
    }
  }
}
