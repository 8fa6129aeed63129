package org.overlace.tests.levelset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;

/** Holes and inclusions keep the order of the cells, however the surface meets the mesh. */
class ConvergenceTest {
  private static void assertRates(String element, int coarse, int fine, int order) {
    double hole =
        Blocks.rate(
            Blocks.aroundBall(element, "hole { level_set = r - a }").set("k", 0), coarse, fine);
    double inclusion =
        Blocks.rate(
            Blocks.aroundBall(element, "inclusion { level_set = r - a  material = core }"),
            coarse,
            fine);
    assertTrue(hole > order - 0.3, "hole: " + hole);
    assertTrue(inclusion > order - 0.3, "inclusion: " + inclusion);
  }

  @ParameterizedTest
  @CsvSource({"tri3, 2", "quad4, 2", "tri6, 3", "quad8, 3", "quad9, 3"})
  void inThePlane(String element, int order) {
    assertRates(element, 16, 64, order);
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"tet4, 10, 24, 2", "hex8, 6, 18, 2", "tet10, 6, 14, 3", "hex20, 4, 10, 3"})
  void inSpace(String element, int coarse, int fine, int order) {
    assertRates(element, coarse, fine, order);
  }

  /** Two layers in series, whose field is linear in each. */
  @ParameterizedTest
  @ValueSource(strings = {"tri3", "quad4", "tri6", "quad8", "tet4", "hex8"})
  void aFlatInterfaceIsExactOnEdgesAndBesideThem(String element) {
    for (String place : List.of("0.5", "0.5 + 1e-10", "0.5 - 1e-10", "0.5 + 1e-4", "0.61")) {
      Blocks.box(element, 0)
          .plus(
              """
          enrich block with inclusion { level_set = x - a  material = core }
          fix block.xmin { temperature = 0 }
          load block.xmax { flux = 1 }
          expect l2(temperature - if(x < a, x / k, a / k + x - a)) < 1e-7
          """)
          .set("a", place)
          .verify();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tri3", "quad4", "quad9", "tet4", "hex8"})
  void aFlatWallIsExactThroughNodesAndBesideThem(String element) {
    for (String place : List.of("0.5", "0.5 + 1e-10", "0.5 - 1e-10", "0.61")) {
      Blocks.box(element, 0)
          .plus(
              """
          enrich block with hole { level_set = x + y - a }
          fix block.boundary { temperature = x - y }
          expect l2(temperature - (x - y)) < 1e-7
          expect integral(1) = 1 - a^2 / 2 within 1e-6 %
          """)
          .set("a", place)
          .verify();
    }
  }

  /** The circle of radius 5/8 runs through four nodes, and touches an edge at two of them. */
  @ParameterizedTest
  @CsvSource({"quad4, false", "tri6, false", "quad4, true", "tri6, true"})
  void aCircleThroughNodesGivesWhatOneBesideThemDoes(String element, boolean isInclusion) {
    Model model =
        isInclusion
            ? Blocks.aroundBall(element, "inclusion { circles = ((0, 0, a),)  material = core }")
            : Blocks.aroundBall(element, "hole { circles = ((0, 0, a),) }").set("k", 0);
    model = model.set("n", 8).report("probe", "at(temperature, (0.7, 0.3))");
    double through = model.set("a", 0.625).solve().assertNoWarning().value("probe");
    for (double shift : new double[] {-1e-10, 1e-10}) {
      assertEquals(
          through, model.set("a", 0.625 + shift).solve().assertNoWarning().value("probe"), 1e-7);
    }
  }
}
