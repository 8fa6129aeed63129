package org.overlace.tests.enrichment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** The cases of the two papers on the generalised finite element method that use polynomials. */
class PolynomialTest {
  private static final String HEAT = "material m : thermal { conductivity = 1 }\n";

  private static Model heat(String mesh, String enrichment, String exact, String source) {
    return Model.of(
        HEAT
            + """
            param n = 4  param exact = %s
            part p : heat { mesh = %s  material = m }
            %s
            fix p.boundary { temperature = exact }
            load p { source = %s }
            solve static
            report error = l2(temperature - exact)
            report energy = energy()
            """
                .formatted(
                    exact,
                    mesh,
                    enrichment.isEmpty() ? "" : "enrich p with polynomial { " + enrichment + " }",
                    source));
  }

  private static String square(String element) {
    return "box(min = (0, 0), max = (1, 1), cells = (n, n), element = " + element + ")";
  }

  private static double rate(Model model, String report) {
    return Math.log(
            model.set("n", 4).solve().value(report) / model.set("n", 8).solve().value(report))
        / Math.log(2);
  }

  @Test
  void hatsTimesLinearsOnALineAreTheQuadraticElements() {
    String bar = "box(min = (0,), max = (1,), cells = (n,), element = %s)";
    Model enriched =
        heat(bar.formatted("line2"), "degree = 2", "exp(x)", "-exp(x)")
            .report("slope", "l2(flux.x + exp(x))");
    Run quadratic = heat(bar.formatted("line3"), "", "exp(x)", "-exp(x)").solve();
    assertEquals(quadratic.value("energy"), enriched.solve().value("energy"), 1e-8);
    assertEquals(2, rate(enriched, "slope"), 0.1);
  }

  @Test
  void bilinearHatsTimesBilinearsAreTheBiquadraticElements() {
    String exact = "x * (1 - x) * y * (1 - y) * (1 + x)";
    String source = "6 * x * y * (1 - y) + 2 * x * (1 - x^2)";
    Run enriched = heat(square("quad4"), "degree = 2  basis = tensor", exact, source).solve();
    Run quadratic = heat(square("quad9"), "", exact, source).solve();
    assertEquals(quadratic.value("energy"), enriched.value("energy"), 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"tri3, 2", "tri3, 3", "quad4, 4", "tri6, 3", "quad8, 3"})
  void theErrorFallsAtTheRateOfTheDegree(String element, int degree) {
    Model model =
        heat(
            square(element),
            "degree = " + degree,
            "sin(2 * x) * exp(y)",
            "3 * sin(2 * x) * exp(y)");
    double rate = rate(model, "error");
    assertTrue(rate > degree + 0.7, () -> "rate " + rate);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void harmonicPolynomialsConvergeAtLeastAtTheirDegree(int degree) {
    Model model =
        heat(square("quad4"), "basis = harmonic  degree = " + degree, "exp(x) * cos(y)", "0")
            .report("slope", "l2(flux + exp(x) * (cos(y), -sin(y)))");
    double rate = rate(model, "slope");
    assertTrue(rate > degree - 0.15, () -> "rate " + rate);
  }

  @Test
  void solidHarmonicsAndTheirSourceTermHoldSuchAFieldExactly() {
    String cube = "box(min = (0, 0, 0), max = (1, 1, 1), cells = (2, 2, 2), element = hex8)";
    Model model =
        heat(
            cube,
            "basis = harmonic  degree = 3  source = true",
            "x^3 - 3 * x * z^2 + x * y * z + y^2",
            "-2");
    assertEquals(0, model.solve().value("error"), 1e-7);
  }

  @Test
  void theQuadraticMonomialsAloneGiveQuadraticFields() {
    assertEquals(
        0,
        heat(square("tri3"), "basis = top  degree = 3", "x^2 - x * y", "-2").solve().value("error"),
        1e-7);
  }

  @Test
  void aDegreeInOneDirectionOrRegionAddsOnlyWhatItSays() {
    Run along = heat(square("quad4"), "degrees = (3, 1)", "x^3 + y", "-6 * x").solve();
    Run across = heat(square("quad4"), "degrees = (1, 3)", "x^3 + y", "-6 * x").solve();
    assertEquals(0, along.value("error"), 1e-8);
    assertTrue(across.value("error") > 1e-3);
    String kinked = "if(x > 0.5, (x - 0.5)^2, 0)";
    for (String where :
        List.of("degree = 2  region = p where x >= 0.5", "degree = if(x > 0.4, 2, 1)")) {
      Run run = heat(square("quad4"), where, kinked, "if(x > 0.5, -2, 0)").solve();
      assertTrue(
          run.value("error")
              < heat(square("quad4"), "", kinked, "if(x > 0.5, -2, 0)").solve().value("error") / 3);
      assertTrue(
          run.result().unknowns()
              < heat(square("quad4"), "degree = 2", "x", "0").solve().result().unknowns());
    }
  }

  @ParameterizedTest
  @CsvSource({"tet4, direct", "tet4, amg", "hex8, direct", "wedge6, direct"})
  void anyQuadraticDisplacementIsRecoveredOnSkewCells(String element, String solver) {
    Run run =
        Model.of(
                """
                material m : elastic { young = 2.6  poisson = 0.3 }
                part p : elasticity { material = m  mesh = rotate(box(min = (0, 0, 0), max = (1, 1, 1), cells = (2, 2, 2), element = %s),
                  angle = 25 [deg], about = (0, 0, 0), axis = (1, 2, 3)) }
                enrich p with polynomial { degree = 2 }
                param exact = (x^2 + y * z, x * y, z^2 - x^2)
                fix p.boundary { displacement = exact }
                load p { body = (-9.5, 0, -5) }
                solve static { solver = %s }
                report error = l2(displacement - exact)
                report between = at(ux, (0.3, 0.5, 0.6))
                """
                    .formatted(element, solver))
            .solve();
    assertEquals(0, run.value("error"), 1e-8);
    assertEquals(0.39, run.value("between"), 1e-8);
  }

  @Test
  void thePapersCantileverHasItsNumberOfEquations() {
    Run run =
        Model.of(
                """
                material m : elastic { young = 1000  poisson = 0.3 }
                part p : elasticity { mesh = box(min = (0, 0, 0), max = (5, 1, 1), cells = (5, 1, 1), element = tet4)  material = m }
                enrich p with polynomial { degree = 2 }
                fix p.xmin { displacement = (0, 0, 0) }
                load p.xmax { force = (0, 1, 0) }
                solve static
                report slip = l2(displacement, p.xmin)
                report held = reaction(p.xmin).y
                """)
            .solve();
    // Of its 288, the clamp takes three functions at each of four nodes. That along the normal
    // stays.
    assertEquals(288 - 4 * 3 * 3, run.result().unknowns());
    assertEquals(0, run.value("slip"), 1e-12);
    assertEquals(-1, run.value("held"), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mortar", "nitsche", "node_to_surface", "uniform_strain"})
  void anEnrichedPartPassesThePatchTestThroughATie(String method) {
    Run run =
        Model.of(
                HEAT
                    + """
                    part a : heat { mesh = box(min = (0, 0), max = (1, 1), cells = (3, 4), element = quad4)  material = m }
                    part b : heat { mesh = box(min = (1, 0), max = (2, 1), cells = (3, %s), element = tri3)  material = m }
                    enrich a with polynomial { degree = 3  region = a where x <= %s }
                    couple a.xmax to b.xmin by %s
                    fix a.xmin { temperature = 0 }  load b.xmax { flux = 1 }
                    solve static
                    report error = l2(temperature - x)
                    """
                        .formatted(
                            method.equals("node_to_surface") ? 4 : 5,
                            method.equals("uniform_strain") ? 0.4 : 1,
                            method))
            .solve();
    assertEquals(0, run.value("error"), 1e-7);
  }

  @Test
  void anEnrichedPatchPassesThePatchTest() {
    Run run =
        Model.of(
                HEAT
                    + """
                    part base : heat { mesh = box(min = (0, 0), max = (1, 1), cells = (8, 8), element = quad4)  material = m }
                    part p : heat { mesh = box(min = (0.13, 0.11), max = (0.84, 0.9), cells = (7, 7), element = tri3)  material = m }
                    enrich p with polynomial { degree = 2 }
                    couple p to base
                    fix base.boundary { temperature = x + 2 * y }
                    solve static
                    report error = l2(flux + (1, 2))
                    """)
            .solve();
    assertEquals(0, run.value("error"), 1e-5);
  }

  @Test
  void aWrongDegreeIsRefused() {
    heat(square("tri3"), "degree = 7", "x", "0").assertError(4, "'degree' must be");
    heat(square("tri3"), "basis = tensor", "x", "0").assertError(4, "Give either 'degree'");
    heat(square("tri3"), "degree = 1", "x", "0").solve().assertWarning("changes nothing");
  }
}
