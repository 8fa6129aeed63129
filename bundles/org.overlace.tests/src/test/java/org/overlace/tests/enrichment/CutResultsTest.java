package org.overlace.tests.enrichment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.result.PartResult;
import org.overlace.core.result.Skin;
import org.overlace.fem.Rule;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.ReferenceCell;
import org.overlace.geometry.Simplices;
import org.overlace.mesh.Mesh;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** What reports, files and pictures see of cut cells. */
class CutResultsTest {
  private static final String HOLE =
      "enrich p with hole { level_set = sqrt((x - 0.3)^2 + y^2) - 4 }";
  private static final String PULL = "load p.ymax { traction = (0, 1) }  solve static";

  /** The measure of the cells that are shown. */
  private static double shownMeasure(PartResult part) {
    Mesh mesh = part.mesh();
    var point = new CellPoint(mesh);
    double sum = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      Rule rule = Rule.on(mesh.type(cell), 4);
      for (int i = 0; i < rule.size() && !part.isReplaced(cell); i++) {
        sum +=
            rule.weights()[i]
                * ReferenceCell.of(mesh.type(cell)).measure()
                * point.enter(cell).moveTo(rule.points(), 3 * i).determinant();
      }
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(strings = {"tri3", "quad4", "quad8"})
  void aHoleIsMissingFromIntegralsFromTheShownMeshAndFromTheSkin(String element) {
    Run run =
        Cracked.plate(element, 11, HOLE, PULL)
            .report("area", "integral(1)")
            .report("nearest", "min(norm((x - 0.3, y)), p)")
            .solve();
    double area = 400 - 16 * Math.PI;
    assertEquals(area, run.value("area"), 1e-3);
    assertEquals(area, shownMeasure(run.result().parts().get(0)), 1e-3);
    assertEquals(4, run.value("nearest"), 5e-3);
    Skin skin = run.result().skin();
    double[] corners = skin.points();
    assertEquals(
        area,
        IntStream.range(0, skin.triangleCount())
            .mapToDouble(i -> Simplices.measure(2, corners, 9 * i))
            .sum(),
        0.3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tet4", "hex8", "wedge6", "pyramid5"})
  void aSphereIsCutToItsVolumeAndItsPressureGivesAUniformState(String element) {
    Run run =
        Model.of(
                Cracked.MATERIAL
                    + """
                    part p : elasticity { mesh = box(min = (-1, -1, -1), max = (1, 1, 1), cells = (5, 5, 5), element = %s)  material = m }
                    enrich p with hole { level_set = norm((x - 0.03, y, z)) - 0.7  pressure = 2 }
                    fix p.boundary { displacement = -(x, y, z) * 2 * 0.4 / 1000 }
                    solve static
                    report volume = integral(1)
                    report error = l2(stress.xx + 2)
                    """
                        .formatted(element))
            .solve();
    assertEquals(8 - 4 * Math.PI / 3 * 0.343, run.value("volume"), 1e-3);
    assertEquals(0, run.value("error"), 5e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void aCracksFacesHavePointsOfTheirOwn(double height) {
    Run run =
        Cracked.plate(
                "quad4",
                20,
                "enrich p with crack { path = ((-10, %s), (0.4, %1$s)) }".formatted(height),
                PULL)
            .report(
                "mouth", "at(uy, (-10, %s + 1e-4)) - at(uy, (-10, %1$s - 1e-4))".formatted(height))
            .report(
                "range",
                "max(if(abs(y - %s) < 1e-6, uy, -1), p.xmin) - min(if(abs(y - %1$s) < 1e-6, uy, 1), p.xmin)"
                    .formatted(height))
            .solve();
    assertTrue(run.value("mouth") > 0.05);
    assertEquals(run.value("mouth"), run.value("range"), 1e-5);
    assertEquals(400, shownMeasure(run.result().parts().get(0)), 1e-8);
  }

  @Test
  void theHolesWallMayBeProbedButNotItsInside() {
    Model model = Cracked.plate("quad8", 21, HOLE, PULL);
    assertEquals(0, model.report("radial", "at(stress.xx, (4.3, 0))").solve().value("radial"), 0.2);
    model.plus("report u = at(ux, (0, 0))").assertError(7, "in a hole");
  }

  @Test
  void supportsAndLoadsInAHoleHoldAndLoadNothing() {
    String bite = "enrich p with hole { level_set = sqrt(x^2 + (y - 10)^2) - 5 }";
    Run run = Cracked.plate("quad4", 20, bite, PULL).report("held", "reaction(p.ymin).y").solve();
    assertEquals(-10, run.value("held"), 1e-8);
    Cracked.plate("quad4", 20, bite, PULL, "load p.ymax where abs(x) <= 2 { pressure = 1 }")
        .assertError(7, "in a hole");
    Cracked.plate("quad4", 20, bite, PULL, "fix p.ymax where abs(x) <= 2 { ux = 0 }")
        .assertError(7, "in a hole");
    Cracked.plate("quad4", 20, "enrich p with hole { level_set = abs(y) - 3 }", PULL)
        .assertError(2, "is not held");
  }

  @Test
  void aCutInAGlueZoneOrUnderAPatchIsQuestioned() {
    String patch =
        "part fine : elasticity { mesh = box(min = (-8, -8), max = (8, 8), cells = (21, 21), element = quad4)  material = m }";
    Model model = Cracked.plate("quad4", 14, patch, "couple fine to p { width = 2 }", PULL);
    model
        .plus("enrich fine with crack { path = ((0, 0.1), (7, 0.1)) }")
        .solve()
        .assertWarning("reaches the glue zone");
    model
        .plus("enrich p with hole { level_set = norm((x, y)) - 2.5 }")
        .solve()
        .assertWarning("has no effect");
  }
}
