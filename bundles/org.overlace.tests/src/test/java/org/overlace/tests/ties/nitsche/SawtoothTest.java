package org.overlace.tests.ties.nitsche;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.core.result.PartResult;
import org.overlace.core.result.Result;
import org.overlace.geometry.Vectors;
import org.overlace.runtime.Lazy;
import org.overlace.tests.Model;

/** Tables 3 to 5 of Xu, Deng and Wu: a square whose bottom has sixteen teeth. */
class SawtoothTest {
  private static final double TEETH = 16;
  private static final double SEAM = 0.125;

  @TempDir static Path folder;

  private static final Lazy<Nodal> COARSE_REFERENCE = new Lazy<>(() -> conforming(256));
  private static final Lazy<Nodal> REFERENCE = new Lazy<>(() -> conforming(1024));

  /** A temperature on the triangles of {@link Lattices}, with the spacing 1/n. */
  private static final class Nodal {
    private final int n;
    private final double[][] values;

    Nodal(int n, Result result, String name) {
      this.n = n;
      values = new double[n + 1][2 * n + 1];
      PartResult part =
          result.parts().stream()
              .filter(each -> each.name().equals(name))
              .findFirst()
              .orElseThrow();
      double[] temperatures =
          part.values(
              result.quantities().stream()
                  .filter(each -> each.name().equals("temperature"))
                  .findFirst()
                  .orElseThrow());
      for (int node = 0; node < part.mesh().nodeCount(); node++) {
        int i = (int) Math.round(n * part.mesh().coordinate(node, 0));
        int j = (int) Math.round(n * (part.mesh().coordinate(node, 1) + 1));
        values[i][j] = temperatures[node];
      }
    }

    double value(double x, double y) {
      int i = (int) (n * x);
      int j = (int) (n * (y + 1));
      return values[i][j]
          + Vectors.dot(
              gradient(x, y), new double[] {x - (double) i / n, y + 1 - (double) j / n, 0});
    }

    double[] gradient(double x, double y) {
      int i = (int) (n * x);
      int j = (int) (n * (y + 1));
      boolean isLower = n * x - i > n * (y + 1) - j;
      int row = isLower ? j : j + 1;
      int column = isLower ? i + 1 : i;
      return new double[] {
        n * (values[i + 1][row] - values[i][row]),
        n * (values[column][j + 1] - values[column][j]),
        0
      };
    }
  }

  private static boolean contains(double x, double y) {
    return x > 0 && y > (x * TEETH % 1 - 1) / TEETH;
  }

  private static Nodal conforming(int n) {
    Lattices.triangles(folder.resolve("whole.msh"), n, 1, SawtoothTest::contains);
    Model model =
        Model.in(
            folder,
            """
            material m : thermal { conductivity = 1 }
            part whole : heat { mesh = file("whole.msh")  material = m }
            fix whole.boundary { temperature = 0 }
            load whole { source = 1 }
            solve static
            """);
    return new Nodal(n, model.solve().result(), "whole");
  }

  /** Relative errors: of the gradient in L2, and the largest of the temperature. */
  private record Errors(double energy, double largest) {}

  private static Errors errors(int coreCells, int bandCells, Nodal reference) {
    Lattices.triangles(folder.resolve("core.msh"), coreCells, 1, (x, y) -> x > 0 && y > SEAM);
    Lattices.triangles(
        folder.resolve("band.msh"), bandCells, 1, (x, y) -> contains(x, y) && y < SEAM);
    Result result =
        Model.in(
                folder,
                """
            material m : thermal { conductivity = 1 }
            part band : heat { mesh = file("band.msh")  material = m }
            part core : heat { mesh = file("core.msh")  material = m }
            couple band to core by nitsche { penalty = paper }
            fix band.boundary where x == 0 or x == 1 or y <= 0 { temperature = 0 }
            fix core.boundary where x == 0 or x == 1 or y == 1 { temperature = 0 }
            load band { source = 1 }
            load core { source = 1 }
            solve static
            """)
            .solve()
            .result();
    var core = new Nodal(coreCells, result, "core");
    var band = new Nodal(bandCells, result, "band");
    return new Errors(distance(core, band, reference), largestDistance(core, band, reference));
  }

  private static double largestDistance(Nodal core, Nodal band, Nodal reference) {
    int n = reference.n;
    double error = 0;
    double size = 0;
    for (int node = 0; node < 2 * n * n; node++) {
      int row = node / n - n;
      double x = (double) (node % n) / n;
      double y = (double) row / n;
      if (contains(x, y)) {
        double exact = reference.value(x, y);
        error = Math.max(error, Math.abs(exact - (y < SEAM ? band : core).value(x, y)));
        size = Math.max(size, exact);
      }
    }
    return error / size;
  }

  /** The meshes are nested, so both gradients are constant in each triangle of the reference. */
  private static double distance(Nodal core, Nodal band, Nodal reference) {
    int n = reference.n;
    double error = 0;
    double size = 0;
    for (int triangle = 0; triangle < 4 * n * n; triangle++) {
      int i = triangle / 2 % n;
      int j = triangle / 2 / n - n;
      double x = (i + (1 + triangle % 2) / 3.0) / n;
      double y = (j + (2 - triangle % 2) / 3.0) / n;
      if (contains(x, y)) {
        double[] exact = reference.gradient(x, y);
        error += Math.pow(Vectors.distance(exact, (y < SEAM ? band : core).gradient(x, y)), 2);
        size += Vectors.dot(exact, exact);
      }
    }
    return Math.sqrt(error / size);
  }

  /** These errors are so large that a coarser reference than the paper's changes them little. */
  @ParameterizedTest
  @CsvSource({"8,64,2.16e-1", "16,128,1.13e-1"})
  void theCoarseRowsOfTableThreeHold(int core, int band, double error) {
    assertEquals(error, errors(core, band, COARSE_REFERENCE.get()).energy(), 0.1 * error);
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "8,64,2.16e-1",
    "16,128,1.13e-1",
    "32,256,5.97e-2",
    "64,512,3.04e-2",
    "16,1024,9.98e-2",
    "32,1024,5.00e-2",
    "64,1024,2.49e-2",
    "128,1024,1.24e-2"
  })
  void tablesThreeAndFourHold(int core, int band, double error) {
    assertEquals(error, errors(core, band, REFERENCE.get()).energy(), 0.1 * error);
  }

  /**
   * The paper's largest errors show that its solutions are ours. Its first two energy errors do not
   * follow from them, so those of a separate program, written with SciPy from the paper's formulas,
   * take their place.
   */
  @Tag("long")
  @Test
  void tableFiveHoldsWithTheRateOfTheCorners() {
    double[] paperLargest = {6.34e-2, 3.87e-2, 2.63e-2, 1.72e-2, 1.02e-2};
    double[] paperEnergy = {1.86e-1, 1.24e-1, 8.08e-2, 5.25e-2, 3.26e-2};
    double[] separateEnergy = {0.15609, 0.11043, 0.07591, 0.05043, 0.03198};
    var energy = new double[paperEnergy.length];
    for (int row = 0; row < energy.length; row++) {
      Errors errors = errors(1024, 16 << row, REFERENCE.get());
      energy[row] = errors.energy();
      assertEquals(paperLargest[row], errors.largest(), 0.005 * paperLargest[row]);
      assertEquals(separateEnergy[row], energy[row], 1e-5);
    }
    for (int row = 2; row < energy.length; row++) {
      assertEquals(paperEnergy[row], energy[row], 0.1 * paperEnergy[row]);
    }
    assertEquals(4.0 / 7, Math.log(energy[0] / energy[4]) / Math.log(16), 0.07);
  }
}
