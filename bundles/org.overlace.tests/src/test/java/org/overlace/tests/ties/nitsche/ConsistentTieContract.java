package org.overlace.tests.ties.nitsche;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.tests.Model;
import org.overlace.tests.Run;
import org.overlace.tests.ties.TieContract;

/** What a tie must do beyond the contract if it is exact wherever flat facets lie on each other. */
public abstract class ConsistentTieContract extends TieContract {
  private static final double EXACT = 1e-9;

  @TempDir Path folder;

  private Model tied(String first, String second, String text) {
    return Model.in(folder, text)
        .plus(
            "couple %s to %s by %s as joint { %s }\nsolve static"
                .formatted(first, second, method(), keys()));
  }

  @Test
  void barsOfDifferentSectionsCarryOneForce() {
    Run run =
        tied(
                "thin",
                "thick",
                """
            material m : elastic { young = 100  poisson = 0 }
            part thick : elasticity { mesh = box(min = (0,), max = (1,), cells = (1,), element = line2)  material = m  area = 4 }
            part thin : elasticity { mesh = box(min = (1,), max = (3,), cells = (3,), element = line3)  material = m  area = 1 }
            fix thick.xmin { ux = 0 }
            load thin.xmax { force = (8,) }
            report tip = max(ux)
            """)
            .solve();
    assertEquals(8.0 / 400 + 16.0 / 100, run.value("tip"), EXACT);
  }

  @Test
  void sheetsOfDifferentThicknessAndExpansionCarryOneForce() {
    Model model =
        Model.of(
            """
            material a : elastic { young = 100  poisson = 0  expansion = 0.01 }
            material b : elastic { young = 400  poisson = 0  expansion = 0.03 }
            part thick : elasticity { mesh = box(min = (0, 0), max = (1, 1), cells = (2, 3), element = tri3)  material = a  plane = stress  thickness = 2 }
            part thin : elasticity { mesh = box(min = (1, 0), max = (2, 1), cells = (3, 5), element = quad8)  material = b  plane = stress  thickness = 1 }
            couple thin to thick by %s { %s }
            fix thick.xmin { ux = 0 }
            fix thin.xmax { ux = 0 }
            fix thick { uy = 0 }
            fix thin { uy = 0 }
            solve static { temperature = 1  stress_free = 0 }
            param force = -(0.01 + 0.03) / (1 / 200 + 1 / 400)
            report error = max(abs(2 * stress.xx - force), thick) + max(abs(stress.xx - force), thin)
            """
                .formatted(method(), keys()));
    assertEquals(0, model.solve().value("error"), EXACT);
  }

  @ParameterizedTest
  @CsvSource({"0,1,1,2", "1,0,2,1"})
  void aUniformStressCrossesABodyOfRevolution(int x0, int y0, int x1, int y1) {
    Run run =
        tied(
                "outer",
                "core",
                """
            material m : elastic { young = 100  poisson = 0.3 }
            part core : elasticity { mesh = box(min = (0, 0), max = (1, 1), cells = (3, 2), element = quad8)  material = m  plane = axisymmetric }
            part outer : elasticity { mesh = box(min = (%s, %s), max = (%s, %s), cells = (4, 5), element = tri6)  material = m  plane = axisymmetric }
            param exact = (0.01 * x, -0.02 * y)
            fix core.ymin { displacement = exact }
            fix core.%s { displacement = exact }
            fix outer.xmax { displacement = exact }
            fix outer.ymax { displacement = exact }
            %s
            report error = max(norm(displacement - exact)) + joint.patch_test
            """
                    .formatted(
                        x0,
                        y0,
                        x1,
                        y1,
                        x0 == 0 ? "xmax" : "ymax",
                        x0 == 0 ? "" : "fix outer.ymin { displacement = exact }"))
            .solve();
    assertEquals(0, run.value("error"), EXACT);
  }

  @ParameterizedTest
  @CsvSource({"core,frame,7", "frame,core,7", "core,frame,1"})
  void aFloatingInclusionTakesALinearFieldInAnAnisotropicMaterial(
      String first, String second, int cells) {
    Lattices.triangles(
        folder.resolve("frame.msh"),
        4,
        3,
        (x, y) -> Math.min(x, y) > 0 && Math.max(Math.abs(x - 1.5), Math.abs(y - 2)) > 0.5);
    Run run =
        tied(
                first,
                second,
                """
            material m : orthotropic { young = (140, 10, 10)  poisson = (0.3, 0.3, 0.4)  shear = (5, 5, 4)  angle = 30 [deg] }
            part frame : elasticity { mesh = file("frame.msh")  material = m  plane = strain }
            part core : elasticity { mesh = box(min = (1, 1.5), max = (2, 2.5), cells = (%1$s, %1$s), element = quad4, distort = 0.2)  material = m  plane = strain }
            param exact = (1 + 2 * x - 3 * y, x + y)
            fix frame.boundary where x == 0 or y == 0 or x == 3 or y == 3 { displacement = exact }
            report error = max(norm(displacement - exact))
            """
                    .formatted(cells))
            .solve();
    assertEquals(0, run.value("error"), EXACT);
  }

  @ParameterizedTest
  @CsvSource({"post,slab,0.400001,0", "slab,post,0.400001,0", "slab,post,0.33,25"})
  void aPostWithAHoleAndARaggedRimPassesThePatchTest(
      String first, String second, double shift, int angle) {
    Lattices.prism(
        folder.resolve("post.msh"),
        5,
        0,
        1,
        (x, y) -> x + y < 1.5 && Math.hypot(x - 0.3, y - 0.3) > 0.1);
    Run run =
        tied(
                first,
                second,
                """
            material m : elastic { young = 100  poisson = 0.3 }
            part slab : elasticity { mesh = box(min = (-0.2, 0, -0.4), max = (1.6, 1.5, 0), cells = (6, 4, 1), element = wedge6)  material = m }
            part post : elasticity { mesh = translate(rotate(file("post.msh"), angle = %s [deg], about = (0, 0, 0), axis = (0, 0, 1)), (%s, 0.1, 0))  material = m }
            fix slab.zmin { displacement = (0, 0, 0) }
            load post.boundary where z == 0.2 { force = (1, 0, 2) }
            report error = joint.patch_test + joint.moment_imbalance + norm(reaction(slab.zmin) + (1, 0, 2))
            """
                    .formatted(angle, shift))
            .solve();
    assertEquals(0, run.value("error"), EXACT);
  }

  @Test
  void aUniformStressCrossesShallowCreasesThatBothSidesHave() {
    Lattices.ring(folder.resolve("inner.msh"), 1, 1, 18, 2);
    Lattices.ring(folder.resolve("outer.msh"), 2, 1, 18, 3);
    Run run =
        tied(
                "inner",
                "outer",
                """
            material m : elastic { young = 100  poisson = 0.3 }
            part inner : elasticity { mesh = file("inner.msh")  material = m }
            part outer : elasticity { mesh = file("outer.msh")  material = m }
            fix outer.boundary where x^2 + y^2 == 9 { displacement = (0, 0, 0) }
            report error = joint.patch_test
            """)
            .solve();
    assertEquals(0, run.value("error"), EXACT);
  }

  /** Heat flows through two rings, whose polygons leave gaps. */
  @ParameterizedTest
  @CsvSource({"0,2", "1,1"})
  void theErrorFallsOnAClosedCurvedSeamWithGaps(int height, int n) {
    double order = Math.log(errorInRings(n, height) / errorInRings(2 * n, height)) / Math.log(2);
    assertTrue(order > 1.6, () -> "order " + order);
  }

  private double errorInRings(int n, int height) {
    Lattices.ring(folder.resolve("inner.msh"), 1, 2 * n, 29 * n, 2 * n * height);
    Lattices.ring(folder.resolve("outer.msh"), 2, 2 * n, 22 * n, 3 * n * height);
    return tied(
            "inner",
            "outer",
            """
            material m : thermal { conductivity = 3 }
            part inner : heat { mesh = file("inner.msh")  material = m }
            part outer : heat { mesh = file("outer.msh")  material = m }
            param r2 = x^2 + y^2
            param exact = log(r2) / 2 + x / r2
            fix inner.boundary where r2 == 1 { temperature = exact }
            fix outer.boundary where r2 == 9 { temperature = exact }
            report error = l2(temperature - exact)
            """)
        .solve()
        .value("error");
  }

  /** The stiff part's error is measured against its own field, which is a million times smaller. */
  @ParameterizedTest
  @CsvSource({"1e6,3", "1e-6,3", "1e6,0.5"})
  void aContrastOfAMillionKeepsTheRateOnBothSides(double contrast, double fineness) {
    Model model =
        tied(
            "right",
            "left",
            """
            param n = 8
            material one : thermal { conductivity = 1 }
            material other : thermal { conductivity = %1$s }
            part left : heat { mesh = box(min = (0, 0), max = (1, 1), cells = (n, n), element = tri3)  material = one }
            part right : heat { mesh = box(min = (1, 0), max = (2, 1), cells = (%2$s * n, %2$s * n + 1), element = quad4)  material = other }
            param wave = sin(pi * x) * sin(pi * y)
            fix left.boundary where x == 0 or y == 0 or y == 1 { temperature = 0 }
            fix right.boundary where x == 2 or y == 0 or y == 1 { temperature = 0 }
            load left { source = 2 * pi^2 * wave }
            load right { source = 2 * pi^2 * wave }
            report error = l2(temperature - wave, left) + l2(%1$s * temperature - wave, right)
            """
                .formatted(contrast, fineness));
    double ratio = model.solve().value("error") / model.set("n", 16).solve().value("error");
    assertTrue(ratio > 3.2, () -> "ratio " + ratio);
  }

  @Test
  void loadsOnBothSidesOfTheTieCrossIt() {
    Run run =
        tied(
                "upper",
                "lower",
"""
material m : elastic { young = 100  poisson = 0 }
part lower : elasticity { mesh = box(min = (0, 0), max = (2, 1), cells = (3, 2), element = quad4)  material = m  plane = stress  thickness = 2 }
part upper : elasticity { mesh = box(min = (0, 1), max = (2, 2), cells = (5, 3), element = tri6)  material = m  plane = stress }
fix lower.ymin { displacement = (0, 0) }
load upper.ymax { traction = (0, 1) }
load upper.ymin { pressure = 3 }
load lower.ymax { force = (0, 20) }
load lower.ymax { pressure = 2 }
report error = max(abs(stress.yy - 1), upper) + max(abs(stress.yy - 5), lower)
""")
            .solve()
            .assertNoWarning();
    assertEquals(0, run.value("error"), EXACT);
  }

  @ParameterizedTest
  @CsvSource({"3", "300"})
  void convectionOnBothSidesOfTheTieTakesItsHeat(double film) {
    Run run =
        tied(
                "right",
                "left",
"""
param h = %s
material m : thermal { conductivity = 1 }
part left : heat { mesh = box(min = (0, 0), max = (1, 1), cells = (2, 3), element = tri3)  material = m }
part right : heat { mesh = box(min = (1, 0), max = (2, 1), cells = (3, 5), element = quad4)  material = m }
fix left.xmin { temperature = 0 }
fix right.xmax { temperature = 0 }
load left.xmax { convection = h  ambient = 10 }
load right.xmin { convection = 2 * h  ambient = 4 }
report error = max(abs(temperature - 18 * h / (2 + 3 * h) * (1 - abs(x - 1))))
"""
                    .formatted(film))
            .solve()
            .assertNoWarning();
    assertEquals(0, run.value("error"), EXACT);
  }
}
