package org.overlace.tests.ties.stabilized;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.Message;
import org.overlace.geometry.Vectors;
import org.overlace.tests.Model;
import org.overlace.tests.Run;
import org.overlace.tests.ties.nitsche.Lattices;

/**
 * The floating inclusion of Burman and Hansbo. The paper gives only rates, so the errors come from
 * an independent program on the same meshes.
 */
class InclusionTest {
  @TempDir Path folder;

  /** The multiplier's error is in L2, without the cell's size. */
  private record Errors(double value, double energy, double multiplier) {}

  private static boolean isInside(double x, double y) {
    return Math.max(Math.abs(x - 1.5), Math.abs(y - 2)) < 0.5;
  }

  private Model model(int outside, int inside, String keys) {
    Lattices.triangles(
        folder.resolve("frame.msh"), outside, 3, (x, y) -> Math.min(x, y) > 0 && !isInside(x, y));
    Lattices.triangles(folder.resolve("core.msh"), inside, 3, InclusionTest::isInside);
    return Model.in(
        folder,
        """
        material m : thermal { conductivity = 1 }
        part frame : heat { mesh = file("frame.msh")  material = m }
        part core : heat { mesh = file("core.msh")  material = m }
        couple frame to core by watched as joint { %s }
        param exact = x * (3 - x) * y * (3 - y)
        param f = 2 * x * (3 - x) + 2 * y * (3 - y)
        fix frame.boundary where x == 0 or y == 0 or x == 3 or y == 3 { temperature = exact }
        load frame { source = f }
        load core { source = f }
        solve static
        report value = l2(temperature - exact)
        report energy = sqrt(integral((flux.x + (3 - 2 * x) * y * (3 - y))^2 + (flux.y + x * (3 - x) * (3 - 2 * y))^2))
        report resultant = joint.resultant
        """
            .formatted(keys));
  }

  /** Also asserts that the multiplier carries off all that the inclusion's source gives. */
  private Errors solve(int outside, int inside, String keys) {
    var squares = new DoubleArrayList();
    var watched =
        new Watched(
            (points, point, multiplier) -> {
              double[] at = points.position(point, new double[3]);
              double[] gradient = {
                (3 - 2 * at[0]) * at[1] * (3 - at[1]), at[0] * (3 - at[0]) * (3 - 2 * at[1]), 0
              };
              double error =
                  multiplier[0] + Vectors.dot(gradient, points.normal(point, new double[3]));
              squares.add(points.measure(point) * error * error);
            });
    Run run = model(outside, inside, keys).with(watched.contributions()).solve();
    // The paper's gamma smooths so much that the self-check may rightly call the tie soft.
    for (Message message : run.outcome().messages()) {
      assertTrue(
          keys.contains("gamma = 200") && message.text().contains("too soft"), message::text);
    }
    assertEquals(-49.0 / 6, run.value("resultant"), 1e-9);
    return new Errors(
        run.value("value"), run.value("energy"), Math.sqrt(squares.doubleStream().sum()));
  }

  @ParameterizedTest
  @CsvSource({
    "jump,4,2.789e-2,0.4381,6.29e-2", "jump,8,7.892e-3,0.2096,1.60e-2",
    "gradient_jump,4,1.020e-2,0.4044,1.61e-2", "gradient_jump,8,2.418e-3,0.2016,3.70e-3",
    "gradient,4,2.086e-2,0.4224,4.69e-2", "gradient,8,4.922e-3,0.2048,1.10e-2"
  })
  void thePapersGammaGivesTheReferenceErrors(
      String variant, int r, double value, double energy, double multiplier) {
    Errors errors =
        solve(4 * r, 6 * r, "variant = %s  gamma = 200  cells = %s".formatted(variant, 5 * r));
    assertEquals(value, errors.value(), 0.02 * value);
    assertEquals(energy, errors.energy(), 0.02 * energy);
    assertEquals(multiplier, errors.multiplier() / Math.sqrt(5 * r), 0.02 * multiplier);
  }

  @Test
  void theDefaultGammaHasAThirdOfTheError() {
    assertEquals(9.54e-3, solve(16, 24, "cells = 20").value(), 0.02 * 9.54e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jump", "gradient_jump", "gradient"})
  void theDefaultsGiveThePapersRatesOnCoarseMeshes(String variant) {
    Errors coarse = solve(6, 10, "variant = " + variant);
    Errors fine = solve(12, 20, "variant = " + variant);
    assertTrue(coarse.value() / fine.value() > Math.pow(2, 1.8));
    assertTrue(coarse.energy() / fine.energy() > Math.pow(2, 0.95));
    assertTrue(Math.sqrt(2) * coarse.multiplier() / fine.multiplier() > 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jump", "gradient_jump", "gradient"})
  void fineMultipliersDoNotLockByDefault(String variant) {
    assertEquals(0.408, solve(16, 18, "cells = 300  variant = " + variant).energy(), 0.02 * 0.408);
  }

  /** The third row has the paper's γ times (3000/16)³. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "gradient_jump,gamma = 1e-8  rescale = false,0.582",
    "gradient_jump,gamma = 200  rescale = false,0.577",
    "gradient_jump,gamma = 1318359375  rescale = false,0.408",
    "gradient_jump,'',0.408",
    "jump,'',0.408"
  })
  void tooManyMultipliersLockUnlessGammaIsRescaled(String variant, String keys, double energy) {
    assertEquals(
        energy,
        solve(16, 18, "cells = 3000  variant = %s  %s".formatted(variant, keys)).energy(),
        0.02 * energy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jump", "gradient_jump", "gradient"})
  void aLinearFieldHasItsExactMultiplierOnEachSide(String variant) {
    var errors = new DoubleArrayList();
    var watched =
        new Watched(
            (points, point, multiplier) ->
                errors.add(
                    Math.abs(
                        multiplier[0]
                            + Vectors.dot(
                                new double[] {2, -3, 0}, points.normal(point, new double[3])))));
    Run run =
        model(4, 6, "cells = 5  variant = " + variant)
            .set("exact", "1 + 2 * x - 3 * y")
            .set("f", 0)
            .with(watched.contributions())
            .solve();
    assertEquals(0, run.value("value"), 1e-9);
    assertEquals(0, errors.doubleStream().max().orElseThrow(), 1e-9);
  }
}
