package org.overlace.tests.enrichment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.overlace.core.result.Result;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

class CrackGrowthTest {

  private static Model strip(String study) {
    return Model.of(
        Cracked.MATERIAL
            + """
            part p : elasticity { mesh = box(min = (0, -20), max = (10, 20), cells = (25, 75), element = quad4)\
              material = m  plane = stress }
            enrich p with crack as c { path = ((0, 0), (2, 0)) }
            load p.ymin { traction = (0, -1) }  load p.ymax { traction = (0, 1) }
            fix p.ymin where x == 10 { displacement = (0, 0) }  fix p.ymax where x == 10 { ux = 0 }
            solve crack_growth as g { %s }
            """
                .formatted(study));
  }

  /** Brown and Srawley's fit for an edge crack in a strip of width 10. */
  private static double handbook(double length) {
    double s = length / 10;
    return Math.sqrt(Math.PI * length)
        * (1.12 + s * (-0.231 + s * (10.55 + s * (-21.72 + s * 30.39))));
  }

  private static double handbookCycles(double to) {
    double step = (to - 2) / 1000;
    return IntStream.range(0, 1000)
        .mapToDouble(i -> step / (1e-8 * Math.pow(0.8 * handbook(2 + (i + 0.5) * step), 3)))
        .sum();
  }

  @Test
  void anEdgeCrackGoesStraightAndTakesTheHandbooksCycles() {
    Run run =
        strip("increment = 0.5  steps = 5  paris_c = 1e-8  paris_m = 3  load_ratio = 0.2")
            .report("tip", "(c.tip_x, c.tip_y)")
            .report("cycles", "g.cycles")
            .report("k", "g.k")
            .solve()
            .assertNoWarning();
    assertArrayEquals(new double[] {4.5, 0}, run.values("tip"), 1e-4);
    assertEquals(handbook(4.5), run.value("k"), 0.015 * handbook(4.5));
    assertEquals(handbookCycles(4.5), run.value("cycles"), 0.04 * handbookCycles(4.5));
    assertEquals(
        List.of(0, 1, 2, 3, 4, 5),
        run.outcome().solution().results().stream().map(Result::step).toList());
  }

  @Test
  void fractureEndsTheCountInsideAStep() {
    Run run =
        strip(
                "increment = 0.5  steps = 9  paris_c = 1e-8  load_ratio = 0.2  toughness = "
                    + handbook(2.8))
            .report("state", "(g.fractured, g.growth)")
            .report("cycles", "g.cycles")
            .solve();
    assertArrayEquals(new double[] {1, 1}, run.values("state"));
    assertEquals(handbookCycles(2.8), run.value("cycles"), 0.06 * handbookCycles(2.8));
  }

  @Test
  void growthThatReachesTheFarEdgeEndsWithAWarning() {
    strip("increment = 3  steps = 9").solve().assertWarning("Growth ends after step 2");
  }

  @Test
  void aSlantedCrackTurnsAsErdoganAndSihSayAndThenRunsAcrossTheLoad() {
    Model model =
        Cracked.plate(
                "quad4",
                61,
                "param count = 1",
                "enrich p with crack as c { path = ((-1, -1), (1, 1)) }",
                "load p.ymax { traction = (0, 1) }",
                "solve crack_growth as g { increment = 0.7  steps = count }")
            .report("tip", "(c.tip_x, c.tip_y)")
            .report("mixity", "c.k2 / c.k1");
    double[] tip = model.solve().values("tip");
    assertEquals(45 - 53.13, Math.toDegrees(Math.atan2(tip[1] - 1, tip[0] - 1)), 1.5);
    assertEquals(0, model.set("count", 4).solve().value("mixity"), 0.03);
  }

  @Test
  void aStudyWithoutAnOpenTipOrWithoutALawSaysSo() {
    Cracked.plate("quad4", 4, "solve crack_growth { increment = 1  steps = 1 }")
        .assertError(5, "No crack has a tip");
    strip("increment = 1  steps = 1").plus("report n = g.cycles").assertError(7, "'g'", "'cycles'");
  }
}
