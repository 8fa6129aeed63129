package org.overlace.tests.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.result.Outcome;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** The answer of a coupled model depends on nothing but its physics. */
class InvarianceTest {
  private static final String MESHES =
      """
      param turn = 0 [deg]
      param shift = (0, 0) [mm]
      param coarse = box(min = (0, 0) [mm], max = (90, 60) [mm], cells = (9, 7), element = quad4, distort = 0.1)
      param fine = box(min = (22, 11) [mm], max = (71, 52) [mm], cells = (9, 8), element = tri6)
      param base = translate(rotate(coarse, angle = turn), shift)
      param top = translate(rotate(fine, angle = turn), shift)
      couple patch to plate
      """;

  private static final String SOLID =
      MESHES
          + """
      material steel : elastic { young = 210 [GPa]  poisson = 0.3  expansion = 12e-6 [1/K] }
      part plate : elasticity { mesh = base  material = steel  plane = stress  thickness = 2 [mm] }
      part patch : elasticity { mesh = top  material = steel  plane = stress  thickness = 2 [mm] }
      fix plate.xmin { displacement = (0, 0) }
      load plate.ymax { pressure = 10 [MPa] }
      solve static { temperature = 50 [degC]  stress_free = 20 [degC] }
      report peak = max(mises, patch) / 1 [MPa]
      report motion = mean(norm(displacement), plate.xmax) / 1 [mm]
      report total = energy() / 1 [J]
      """;

  private static final String CONDUCTOR =
      MESHES
          + """
      material steel : thermal { conductivity = 50 [W/(m*K)] }
      part plate : heat { mesh = base  material = steel  thickness = 2 [mm] }
      part patch : heat { mesh = top  material = steel  thickness = 2 [mm] }
      fix plate.xmin { temperature = 100 [degC] }
      load plate.ymax { convection = 500 [W/(m^2*K)]  ambient = 68 [degF] }
      load plate.xmax { power = 1 [W] }
      solve static
      report peak = max(norm(flux), patch) / 1 [W/m^2]
      report drop = (max(temperature) - min(temperature)) / 1 [K]
      report total = reaction(plate.xmin) / 1 [W]
      """;

  private static void assertAlike(Run expected, Run actual, double tolerance) {
    assertEquals(3, expected.outcome().reports().size());
    for (Outcome.Report report : expected.outcome().reports()) {
      assertEquals(
          1, actual.value(report.name()) / expected.value(report.name()), tolerance, report.name());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[m], [N]", "[in], [lbf], [degF]", "[um], [uN]", "[km], [GN], [h], [degC]"})
  void theUnitsChangeNothing(String units) {
    for (String text : List.of(SOLID, CONDUCTOR)) {
      assertAlike(
          Model.of("units [mm], [N]").plus(text).solve(),
          Model.of("units " + units).plus(text).solve(),
          1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource({"90, 0", "37, 0", "0, 1e6", "-113, 1e4"})
  void aRigidMotionChangesNothing(String degrees, String distance) {
    for (String text : List.of(SOLID, CONDUCTOR)) {
      Model model = Model.of("units [mm], [N]").plus(text);
      assertAlike(
          model.solve(),
          model.set("turn", degrees + " [deg]").set("shift", "(1, -2) * " + distance).solve(),
          1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7})
  void theNumberOfThreadsChangesNothing(int threads) {
    for (String text : List.of(SOLID, CONDUCTOR)) {
      Model model = Model.of("units [mm], [N]").plus(text);
      assertAlike(
          model.solve(new Work(1, Progress.NONE)),
          model.solve(new Work(threads, Progress.NONE)),
          1e-9);
    }
  }
}
