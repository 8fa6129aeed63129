package org.overlace.tests.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.Location;
import org.overlace.core.problem.Frame;
import org.overlace.core.result.Invariant;
import org.overlace.tests.Model;

/** Principal stresses, linearisation and resultants, against statics and closed forms. */
class StressTest {
  /** Pure bending and tension, which quadratic elements give exactly: σxx = 10 + 6 y. */
  private static final String STRIP =
      """
      material m : elastic { young = 1000  poisson = 0.3 }
      part a : elasticity { mesh = box(min = (0, -1), max = (8, 1), cells = (16, 6), element = quad8)  material = m  plane = stress  thickness = 2 }
      fix a.xmin { ux = 0 }
      fix a.xmin where y == 0 { uy = 0 }
      solve static
      """;

  private static final String PULL = "load a.xmax { traction = (10 + 6 * y, 0) }\n";

  @Test
  void principalValuesSurviveAnyRotationEvenWhereTheyMeet() {
    var random = new SplittableRandom(7);
    int[][] pairs = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};
    for (int trial = 0; trial < 300; trial++) {
      double[] wanted = random.doubles(3, -1, 1).sorted().toArray();
      wanted[1] = wanted[trial % 3];
      double[] axis = random.doubles(3, -1, 1).toArray();
      double[] first = random.doubles(3, -1, 1).toArray();
      double[][] axes = new Frame(false, new double[3], axis, first, Location.NONE).axesAt(axis);
      var tensor = new double[6];
      for (int i = 0; i < 18; i++) {
        int[] pair = pairs[i / 3];
        tensor[i / 3] += wanted[i % 3] * axes[i % 3][pair[0]] * axes[i % 3][pair[1]];
      }
      assertEquals(wanted[2], Invariant.P1.of(tensor, 0), 1e-13);
      assertEquals(wanted[1], Invariant.P2.of(tensor, 0), 1e-13);
      assertEquals(wanted[0], Invariant.P3.of(tensor, 0), 1e-13);
      assertEquals(wanted[2] - wanted[0], Invariant.TRESCA.of(tensor, 0), 1e-13);
    }
  }

  @Test
  void aBentStripFollowsBeamTheory() {
    Model.of(STRIP + PULL)
        .plus(
            """
            param wall = line((3.3, -1), (3.3, 1))
            expect max(stress.p1) = 16 within 1e-7
            expect max(tresca) = 16 within 1e-7
            expect max(abs(p3)) < 1e-7
            expect at(strain, (1, 1)).p3 = -0.3 * 0.016 within 1e-9
            expect linearize(stress, wall).membrane.mises = 10 within 1e-7
            expect linearize(stress, wall).bending.xx = 6 within 1e-7
            expect linearize(stress, wall).start.tresca = 4 within 1e-7
            expect linearize(y^2, wall).peak = 2 / 3
            expect norm(argmax(mises - x) - (0, 1)) < 1e-12
            expect norm(argmin(mises, a.xmax) - (8, -1)) < 1e-12
            expect reaction(a.xmin, about = (0, 1)).moment.z = 8 - 40 within 1e-7
            expect section((3.3, 0), (1, 0)).moment.z = -8 within 1e-7
            expect section((3.3, 0), (2, 1)).force.x = 40 within 1e-7
            expect section((4, 0), (-1, 0)).force.x = -40 within 1e-7
            expect section((0, 0), (1, 0), a where y >= 0).force.x = 26 within 1e-7
            """)
        .verify();
  }

  @Test
  void aLineAndASectionCrossThePatchsEdge() {
    Model.of(STRIP + PULL)
        .plus(
            """
            part p : elasticity { mesh = box(min = (2.1, -0.8), max = (5.2, 0.7), cells = (15, 9), element = tri6)  material = m  plane = stress  thickness = 2 }
            couple p to a as glue { width = 0.35 }
            expect linearize(stress, line((3.3, -1), (3.3, 1))).membrane.xx = 10 within 0.1 %
            expect linearize(stress, line((3.3, -1), (3.3, 1))).bending.xx = 6 within 0.5 %
            expect section((3.3, 0), (3, 1)).force.x = 40 within 0.1 %
            expect section((3.3, 0), (3, 1)).moment.z = -8 within 0.5 %
            expect norm(transmitted(glue).force) < 0.01
            expect max(unaveraged(mises)) = 16 within 1 %
            """)
        .solve();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"mortar", "nitsche", "node_to_surface", "internodes", "rbf", "waca", "stabilized"})
  void aTieTransmitsTheLoadBeyondIt(String method) {
    Model.of(STRIP)
        .plus(
            """
            param method = mortar
            part b : elasticity { mesh = box(min = (8, -1), max = (10, 1), cells = (4, 12), element = quad8)  material = m  plane = stress  thickness = 2 }
            couple b.xmin to a.xmax by method as tie
            load b.xmax { force = (30, 2) }
            expect norm(transmitted(tie).force + (30, 2)) < 1e-6
            expect transmitted(tie, about = (8, 0)).moment.z = -4 within 1e-6
            """)
        .set("method", method)
        .solve();
  }

  /** Linear bars have the mean stress of each cell: 7/8, 5/8, 3/8 and 1/8. */
  @Test
  void unaveragedValuesAreThoseOfTheCells() {
    Model.of(
            """
            material m : elastic { young = 1  poisson = 0 }
            part a : elasticity { mesh = box(min = (0, 0), max = (1, 1), cells = (4, 1), element = quad4)  material = m  plane = stress }
            fix a.xmin { displacement = (0, 0) }
            load a { body = (1, 0) }
            solve static
            expect at(unaveraged(stress.xx), (0.3, 0.5)) = 5 / 8
            expect max(unaveraged(stress).xx, a where x >= 0.5) = 3 / 8 within 1e-6
            expect max(unaveraged(mises), a where x == 0.5) = 5 / 8 within 1e-6
            expect min(unaveraged(mises), a where x == 0.5) = 3 / 8 within 1e-6
            """)
        .verify();
  }

  /** The hoop membrane stress balances the pressure, and the axial one the end load. */
  @Test
  void aThickTubeIsLinearisedWithItsRadius() {
    Model.of(
            """
            material m : elastic { young = 1000  poisson = 0.3 }
            part a : elasticity { mesh = box(min = (1, 0), max = (2, 8), cells = (24, 32), element = quad8)  material = m  plane = axisymmetric }
            fix a.ymin { uy = 0 }
            load a.xmin { pressure = 3 }
            load a.ymax { traction = (0, x) }
            solve static
            param wall = line((1, 7.9), (2, 7.9))
            expect linearize(stress, wall).membrane.yy = 14 / 9 within 0.1 %
            expect linearize(stress, line((1, 0), (2, 0))).membrane.zz = 3 within 0.5 %
            expect section((0, 1.1), (0, 1)).force.y = 14 * pi / 3 within 0.1 %
            """)
        .verify();
  }

  @Test
  void heatFlowsThroughAnObliqueSectionOfASolid() {
    Model.of(
            """
            material m : thermal { conductivity = 2 }
            part a : heat { mesh = box(min = (0, 0, 0), max = (4, 1, 3), cells = (5, 2, 3), element = tet4, distort = 0.2)  material = m }
            fix a.boundary { temperature = -5 * x }
            solve static
            expect section((2, 0.5, 1.5), (4, 1, -1)) = 30 within 1e-8
            """)
        .verify();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max(mises - unaveraged(mises))                   | mixes averaged
          linearize(stress, line((1, 0), (1, 0))).membrane | same point
          linearize(stress, line((1, 0), (1, 2))).membrane | outside
          linearize(stress, line((1, 0), (1, 1)))          | .membrane
          linearize(stress, (1, 0))                        | line(A, B)
          section((9, 0), (1, 0)).force                    | cuts nothing
          section((1, 0), (0, 0)).force                    | must not be zero
          transmitted(glue).force                          | no coupling 'glue'
          max(stress.p4)                                   | tresca
          """)
  void mistakesAreRefused(String expression, String words) {
    Model.of(STRIP + PULL).plus("report r = " + expression).assertError(7, words);
  }
}
