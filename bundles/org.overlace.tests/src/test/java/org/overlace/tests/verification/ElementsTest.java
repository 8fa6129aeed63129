package org.overlace.tests.verification;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.overlace.mesh.CellType;
import org.overlace.tests.Model;

class ElementsTest {
  private static final String MIXED_SOLID =
      """
      *NODE
      1, 0, 0, 0
      2, 1, 0, 0
      3, 1, 1, 0
      4, 0, 1, 0
      5, 0, 0, 1
      6, 1, 0, 1
      7, 1.1, 1.2, 1.1
      8, 0, 1, 1
      9, 1.8, 0.5, 0.5
      10, 0.5, 0, 1.7
      11, 0.5, 1, 1.6
      12, 1.5, -0.6, 0.5
      *ELEMENT, TYPE=C3D8
      1, 1, 2, 3, 4, 5, 6, 7, 8
      *ELEMENT, TYPE=C3D5
      2, 2, 3, 7, 6, 9
      *ELEMENT, TYPE=C3D6
      3, 5, 10, 6, 8, 11, 7
      *ELEMENT, TYPE=C3D4
      4, 2, 9, 6, 12
      """;

  private static final String MIXED_SHEET =
      """
      *NODE
      1, 0, 0
      2, 1, 0
      3, 1.2, 1.1
      4, 0, 1
      5, 2, 0.4
      *ELEMENT, TYPE=CPS4
      1, 1, 2, 3, 4
      *ELEMENT, TYPE=CPS3
      2, 2, 5, 3
      """;

  static Stream<Arguments> elements() {
    return Texts.types()
        .flatMap(
            type -> Stream.of("heat", "elasticity").map(physics -> Arguments.of(type, physics)));
  }

  /** A linear field on the boundary must come back inside, with its uniform flux or stress. */
  private static String patchTest(String physics, int dimension) {
    if (physics.equals("heat")) {
      return """
          param exact = 1 + 2 * x - 3 * y + 4 * z
          fix body.boundary { temperature = exact }
          solve static
          expect max(abs(temperature - exact)) < 1e-10
          expect max(norm(flux + %s)) < 1e-9
          """
          .formatted(Texts.vector(dimension, "2", "-3", "4"));
    }
    String stress =
        List.of("2.5, 0, 0, 0, 0, 0", "8, 16, 6, 6, 0, 0", "18, 26, 36, 6, 14, 10")
            .get(dimension - 1);
    return """
        param exact = %s
        fix body.boundary { displacement = exact }
        solve static
        expect max(norm(displacement - exact)) < 1e-10
        expect max(norm((stress.xx, stress.yy, stress.zz, stress.xy, stress.yz, stress.xz) - (%s))) < 1e-8
        """
        .formatted(
            Texts.vector(
                dimension,
                "1 + x + 2 * y + 3 * z",
                "4 * x + 5 * y + 6 * z",
                "7 * x + 8 * y + 10 * z"),
            stress);
  }

  @ParameterizedTest
  @MethodSource("elements")
  void everyElementPassesThePatchTest(CellType type, String physics) {
    for (double distort : new double[] {0, 0.25}) {
      String mesh = Texts.cube(type, "0", "1", "2", distort);
      Model.of(Texts.part("body", physics, type.dimension(), mesh))
          .plus(patchTest(physics, type.dimension()))
          .verify();
    }
  }

  @ParameterizedTest
  @MethodSource("org.overlace.tests.verification.Texts#types")
  void aPressureOnEveryKindOfFacetGivesAUniformStress(CellType type) {
    Model model =
        Model.of(
            Texts.part(
                "body", "elasticity", type.dimension(), Texts.cube(type, "0", "1", "2", 0.25)));
    for (String axis : List.of("x", "y", "z").subList(0, type.dimension())) {
      model =
          model.plus(
              "fix body.%1$smin { u%1$s = 0 }  expect max(abs(stress.%1$s%1$s + 3)) < 1e-9"
                  .formatted(axis));
    }
    model.plus("load body.boundary { pressure = 3 }  solve static").verify();
  }

  @ParameterizedTest
  @MethodSource("elements")
  void everyElementConvergesAtItsOptimalRate(CellType type, String physics) {
    int coarse = type.dimension() < 3 ? 8 : 5 - type.degree();
    Wave.assertRates(
        Wave.in(physics, type.dimension(), Texts.cube(type, "0", "1", "n", 0)),
        coarse,
        type.degree(),
        0.2);
  }

  @ParameterizedTest
  @CsvSource({"2, heat", "2, elasticity", "3, heat", "3, elasticity"})
  void aMeshOfMixedShapesPassesThePatchTest(int dimension, String physics, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("mixed.inp"), dimension == 2 ? MIXED_SHEET : MIXED_SOLID);
    Model.in(
            folder,
            Texts.part("body", physics, dimension, "refine(file(\"mixed.inp\"), times = 2)"))
        .plus(patchTest(physics, dimension))
        .verify();
  }

  @ParameterizedTest
  @CsvSource({"TRI6, 2", "QUAD4, 2", "QUAD8, 2", "QUAD9, 2", "HEX8, 1", "WEDGE6, 1", "PYRAMID5, 1"})
  void refiningADistortedMeshKeepsTheRate(CellType type, int times) {
    String mesh = "refine(%s, times = n)".formatted(Texts.cube(type, "0", "1", "2", 0.25));
    Model wave = Wave.in("heat", type.dimension(), mesh);
    Wave.assertRates(wave.set("n", times), wave.set("n", times + 1), type.degree(), 0.25);
  }
}
