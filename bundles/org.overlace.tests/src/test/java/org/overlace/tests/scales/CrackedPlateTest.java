package org.overlace.tests.scales;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/**
 * Fish and Yuan's cracked plate of 16 × 16 cells with square inclusions. They give no crack length,
 * inclusion size or load, so the reference is a mesh of 6 × 6 quadratic elements for each cell, as
 * theirs is.
 */
@Tag("long")
class CrackedPlateTest {
  private static final String PLATE =
      Composites.PHASES
          + """
          param n = 16
          param tip = 4
          material matter : elastic { young = if(max(cos(2 * pi * x), cos(2 * pi * y)) < -0.5, 60, 2)  poisson = 0.2 }
          part plate : elasticity {
            mesh = box(min = (0, 0), max = (16, 16), cells = (n, n), element = quad8)  material = matter  plane = strain
          }
          fix plate.ymin where x >= tip { uy = 0 }
          fix plate.ymin where x == 16 { ux = 0 }
          fix plate.ymax { uy = 1 }
          solve static
          report energy = energy()
          report opening = mean(uy, plate.ymin where x >= tip - 1 and x <= tip)
          """;

  private static final String CELL =
      """
      part unit : elasticity {
        mesh = box(min = (0, 0), max = (1, 1), cells = (6, 6), element = quad8)  material = soft  plane = strain
      }
      assign stiff to unit where abs(x - 0.5) <= 1 / 6 and abs(y - 0.5) <= 1 / 6
      """;

  private static final String FIRST = "first_order = plate where abs(x - tip) <= 2 and y <= 2";
  private static final String SECOND =
      FIRST + " second_order = plate where abs(x - tip) <= 1 and y <= 1";
  private static final Figures RESOLVED = Figures.of(Model.of(PLATE).set("n", 96));

  /**
   * What is compared.
   *
   * @param intensity the root of the work that closes the crack over one cell, to which K is
   *     proportional
   * @param opening the mean over the cell behind the tip
   */
  private record Figures(double energy, double intensity, double opening) {
    static Figures of(Model model) {
      Run run = model.solve();
      double closing = run.value("energy") - model.set("tip", 5).solve().value("energy");
      return new Figures(run.value("energy"), Math.sqrt(closing), run.value("opening"));
    }
  }

  private static Figures errors(String keys) {
    Figures own =
        Figures.of(
            Model.of(PLATE + CELL + "enrich plate with multiscale { cell = unit " + keys + " }"));
    return new Figures(
        Composites.error(own.energy, RESOLVED.energy),
        Composites.error(own.intensity, RESOLVED.intensity),
        Composites.error(own.opening, RESOLVED.opening));
  }

  @Test
  void theSecondOrderAtTheTipComesNearestToTheResolvedMesh() {
    Figures homogenised = errors("order = 0");
    Figures first = errors(FIRST);
    Figures second = errors(SECOND);
    Figures loose = errors(SECOND + " hold = coarse");
    Composites.assertFalling(second.energy, loose.energy);

    for (Figures lower : List.of(homogenised, first)) {
      Composites.assertFalling(0.02, lower.energy, second.energy);
      Composites.assertFalling(0.02, lower.intensity, second.intensity);
      Composites.assertFalling(lower.opening, second.opening);
    }
  }

  @Test
  void withAnUnknownForEachComponentEveryOrderGainsAsInThePaper() {
    Figures homogenised = errors("order = 0");
    Figures first = errors(FIRST + " unknowns = component");
    Figures second = errors(SECOND + " unknowns = component");
    Composites.assertFalling(homogenised.energy, first.energy, second.energy);
    Composites.assertFalling(homogenised.intensity, first.intensity, second.intensity);
  }
}
