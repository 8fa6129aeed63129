package org.overlace.tests.overlay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.result.Skin;
import org.overlace.geometry.Simplices;
import org.overlace.runtime.Work;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** Voids, patches that stick out, and more than one patch. */
class LayersTest {
  /** GetFEM, with cubic triangles on a conforming mesh of the pulled plate with its hole. */
  private static final double PEAK = 300.95;

  private static final double STRETCH = 0.0958008;
  private static final double HOLE = 25 * Math.PI;

  private static void assertHoleIsRight(Model model) {
    Run run =
        model
            .report("peak", "max(stress.xx)")
            .report("stretch", "mean(ux, plate.xmax)")
            .report("held", "reaction(plate.xmin).x")
            .report("area", "integral(1)")
            .solve();
    assertEquals(PEAK, run.value("peak"), 0.003 * PEAK);
    assertEquals(STRETCH, run.value("stretch"), 1e-5 * STRETCH);
    assertEquals(-2e4, run.value("held"), 1e-5);
    assertEquals(4e4 - HOLE, run.value("area"), 0.02);
  }

  @Test
  void aHoleInThePatchIsAHoleInTheStructure() {
    Model model = Plates.pulled(Plates.ring("ring", 0, 0), "couple ring.outer to plate");
    assertHoleIsRight(model);
    Run run = model.report("p", "at(ux, (1, 1))").run(Work.onAllCores());
    assertTrue(run.toString().contains("in a void"), run::toString);
  }

  @Test
  void aPatchMayLieOnTheGlueZoneOfAnother() {
    assertHoleIsRight(
        Plates.pulled(
            Plates.ring("ring", 0, 0),
            Plates.part(
                "middle",
                "box(min = (-46, -46), max = (46, 46), cells = (12, 11), element = quad8)"),
            "couple ring to middle",
            "couple middle to plate"));
  }

  @Test
  void threeLayersPassThePatchTest() {
    Run run =
        Plates.square(
                Plates.rectangle("middle", 13, 0, 88, 83),
                Plates.part(
                    "top", "box(min = (21, 0), max = (70, 61), cells = (17, 19), element = tri3)"),
                "couple top to middle",
                "couple middle to plate",
                Plates.UNIFORM)
            .solve();
    assertEquals(0, run.value("error"), 1e-7);
  }

  @Test
  void twoPatchesMayShareTheirGlueZones() {
    Run run =
        Plates.square(
                Plates.rectangle("left", 3, 21, 56, 77),
                Plates.rectangle("right", 47, 32, 96, 91),
                "couple left to plate { width = 11 }",
                "couple right to plate { width = 11 }",
                Plates.UNIFORM)
            .report("area", "integral(1)")
            .solve();
    assertEquals(0, run.value("error"), 1e-7);
    assertEquals(1e4, run.value("area"), 1e-6);
  }

  @Test
  void twoPatchesThatOverlapFurtherAreRefused() {
    Plates.square(
            Plates.rectangle("left", 3, 21, 66, 77),
            Plates.rectangle("right", 37, 32, 96, 91),
            "couple left to plate",
            "couple right to plate",
            Plates.UNIFORM)
        .assertError(10, "'left' and 'right' overlap");
  }

  @Test
  void aPatchThatCrossesOffItsBaseOntoTheNextIsRefused() {
    Plates.square(
            Plates.rectangle("middle", 10, 10, 60, 90),
            Plates.rectangle("top", 30, 30, 80, 70),
            "couple middle to plate",
            "couple top to middle",
            Plates.UNIFORM)
        .assertError(10, "crosses the glue boundary", "'plate'");
  }

  @Test
  void aPatchBridgesTwoBases() {
    Run run =
        Plates.square(
                Plates.part(
                    "far", "box(min = (120, 0), max = (200, 100), cells = (7, 6), element = tri6)"),
                Plates.rectangle("bridge", 73, 0, 151, 100),
                "couple bridge.xmin to plate",
                "couple bridge.xmax to far",
                "fix plate.xmin { ux = 0 }",
                "fix plate.xmin where y == 0 { uy = 0 }",
                "load far.xmax { traction = (100, 0) }",
                "solve static",
                "report end = mean(ux, far.xmax)",
                "report error = max(abs(stress.xx - 100))")
            .solve();
    assertEquals(200 * 100 / 2e5, run.value("end"), 1e-9);
    assertEquals(0, run.value("error"), 1e-5);
  }

  @Test
  void aRibThatSticksOutCarriesItsLoadIntoTheBase() {
    Run run =
        Plates.square(
                Plates.rectangle("rib", 42, 62, 58, 200),
                "couple rib to plate as glue",
                "fix plate.ymin { displacement = (0, 0) }",
                "load rib.ymax { force = (16, 0) }",
                "solve static",
                "report bending = at(stress.yy, (42, 150))",
                "report held = reaction(plate.ymin).x",
                "report area = integral(1)",
                "report own = glue.patch_test")
            .solve();
    assertEquals(6.0 * 16 * 50 / (16 * 16), run.value("bending"), 0.02);
    assertEquals(-16, run.value("held"), 1e-7);
    assertEquals(1e4 + 1600, run.value("area"), 1e-6);
    assertEquals(0, run.value("own"), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 45, -60})
  void aRibThatSticksOutAslantTakesNothingFromTheBase(int degrees) {
    String rib =
        "rotate(box(min = (42, 60), max = (58, 140), cells = (6, 30), element = tri6), angle = %s [deg], about = (50, 100))";
    Model model =
        Plates.square(
            Plates.part("rib", rib.formatted(degrees)),
            "couple rib to plate",
            "fix plate.ymin { displacement = (0, 0) }",
            "solve static  report area = integral(1)");
    // The edge passes through the rib's centre, so half of it sticks out.
    assertEquals(1e4 + 16 * 40, model.solve().value("area"), 1e-4);
  }

  @Test
  void theSkinShowsEachPointOnce() {
    Skin skin =
        Plates.pulled(Plates.ring("ring", 7, -3), "couple ring to plate").solve().result().skin();
    double[] points = skin.points();
    double area =
        IntStream.range(0, skin.triangleCount())
            .mapToDouble(t -> Simplices.measure(2, points, 9 * t))
            .sum();
    assertEquals(4e4 - HOLE, area, 0.1);
  }
}
