package org.overlace.tests.enrichment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;

/** Corners and edges of an L-shape, whose exact fields are those of the expansion's first terms. */
class WedgeTest {
  @TempDir static Path folder;

  /** The square [−1, 1]² less its quadrant x > 0, y < 0, with n cells along a unit length. */
  private static String shape(int cells, boolean isSolid) throws IOException {
    var text = new StringBuilder("*NODE\n");
    int side = 2 * cells + 1;
    int layers = isSolid ? 3 : 1;
    for (int node = 0; node < side * side * layers; node++) {
      text.append(
          "%s, %s, %s, %s\n"
              .formatted(
                  node + 1,
                  node % side / (double) cells - 1,
                  node / side % side / (double) cells - 1,
                  Math.floorDiv(node, side * side) / 4.0));
    }
    text.append("*ELEMENT, TYPE=" + (isSolid ? "C3D8" : "CPS4") + "\n");
    for (int node = 0; node < side * side * Math.max(1, layers - 1); node++) {
      int column = node % side;
      int row = node / side % side;
      if (column < side - 1 && row < side - 1 && (column < cells || row >= cells)) {
        int[] face = {node + 1, node + 2, node + side + 2, node + side + 1};
        text.append(node + 1);
        IntStream.range(0, isSolid ? 8 : 4)
            .forEach(i -> text.append(", " + (face[i % 4] + i / 4 * side * side)));
        text.append('\n');
      }
    }
    String name = "l" + cells + isSolid + ".inp";
    Files.writeString(folder.resolve(name), text);
    return "file(\"" + name + "\")";
  }

  private static final String POLAR =
      """
      param r = sqrt(x^2 + y^2)
      param theta = atan2(-x - y, y - x)
      """;

  private static Model heat(int cells, String enrichment) throws IOException {
    return Model.in(
        folder,
        POLAR
            + """
            param exact = r^(2 / 3) * cos(2 * theta / 3)
            param phi = 3 * pi / 4 + theta / 3
            material m : thermal { conductivity = 1 }
            part p : heat { mesh = %s  material = m }
            %s
            fix p.boundary { temperature = exact }
            solve static
            report error = l2(flux + 2 / 3 * r^(-1 / 3) * (cos(phi), sin(phi)))
            """
                .formatted(shape(cells, false), enrichment));
  }

  private static double rate(String enrichment) throws IOException {
    return Math.log(
            heat(8, enrichment).solve().value("error")
                / heat(32, enrichment).solve().value("error"))
        / Math.log(4);
  }

  @Test
  void aCornerRestoresTheRateOfASmoothField() throws IOException {
    assertEquals(2.0 / 3, rate(""), 0.05);
    assertEquals(
        1, rate("enrich p with corner { center = (0, 0)  radius = 0.4  faces = held }"), 0.1);
  }

  /** Mode I with Szabó and Babuška's constants for 270°, in plane strain, and mode III. */
  private static Model elastic(boolean isSolid, String enrichment) throws IOException {
    return Model.in(
        folder,
        POLAR
            + """
            param power = 0.544483737  param q = 0.543075579
            param along = r^power * ((1.8 - q * (power + 1)) * cos(power * theta) - power * cos((power - 2) * theta))
            param across = r^power * ((1.8 + q * (power + 1)) * sin(power * theta) + power * sin((power - 2) * theta))
            param exact = (-(along + across) / sqrt(2), (along - across) / sqrt(2)%s)
            material m : elastic { young = 1  poisson = 0.3 }
            part p : elasticity { mesh = %s  material = m  %s }
            %s
            fix p.boundary where abs(x) == 1 or abs(y) == 1 %s { displacement = exact }
            solve static
            report error = l2(displacement - exact) / l2(exact)
            """
                .formatted(
                    isSolid ? ", r^(2 / 3) * sin(2 * theta / 3)" : "",
                    shape(isSolid ? 2 : 4, isSolid),
                    isSolid ? "" : "plane = strain",
                    enrichment,
                    isSolid ? "or z == 0 or z == 0.5" : ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "stable = false",
        "vectors = true",
        "terms = 2",
        "angle = 270 [deg]  bisector = (-1, 1)"
      })
  void theElasticFunctionsHoldModeOneExactly(String keys) throws IOException {
    double error =
        elastic(false, "enrich p with corner { center = (0, 0)  radius = 2  " + keys + " }")
            .solve()
            .value("error");
    assertEquals(0, error, 2e-5);
  }

  @Test
  void anEdgeHoldsTheModesOfAPrismAndItsOwnNodesAloneAlreadyHelp() throws IOException {
    String edge = "enrich p with edge { center = (0, 0, 0.1)  %s }";
    double plain = elastic(true, "").solve().value("error");
    double near = elastic(true, edge.formatted("radius = 0")).solve().value("error");
    double rough =
        elastic(true, edge.formatted("radius = 2  quadrature = 1")).solve().value("error");
    double fine =
        elastic(true, edge.formatted("radius = 2  quadrature = 4")).solve().value("error");
    assertTrue(
        near < plain && rough < 1e-3 && fine < rough,
        () -> List.of(plain, near, rough, fine).toString());
  }

  @Test
  void theJunctionOfAHeldAndAFreeEdgeIsAFlatWedge() {
    Model model =
        Model.of(
            """
            param exact = (x^2 + y^2)^0.25 * cos(atan2(y, x) / 2)
            material m : thermal { conductivity = 1 }
            part p : heat { mesh = box(min = (-1, 0), max = (1, 1), cells = (4, 2), element = tri3)  material = m }
            enrich p with corner { center = (0, 0)  radius = 2  faces = free_held }
            fix p.boundary where abs(x) == 1 or y == 1 or (y == 0 and x <= 0) { temperature = exact }
            solve static
            report error = l2(temperature - exact)
            """);
    assertEquals(0, model.solve().value("error"), 1e-6);
  }

  @Test
  void aWrongWedgeIsRefused() throws IOException {
    heat(2, "enrich p with corner { center = (-0.5, 0.5) }").assertError(7, "no wedge");
    heat(2, "enrich p with corner { center = (0, 0)  angle = 270 }").assertError(7, "270 [deg]");
    heat(2, "enrich p with edge { center = (0, 0) }").assertError(7, "takes 'corner'");
    elastic(false, "enrich p with corner { center = (0, 0)  faces = held }")
        .assertError(9, "free faces");
  }
}
