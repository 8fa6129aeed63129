package org.overlace.tests.ties.uniformstrain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.overlace.geometry.CellPoint;
import org.overlace.geometry.Vectors;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.Meshes;
import org.overlace.tests.Model;
import org.overlace.tests.Run;
import org.overlace.tests.ties.Shells;
import org.overlace.tests.ties.Warped;

/** Uniform states across curved faces, whose two meshes leave gaps and overlaps. */
class CurvedTest {
  private static final double EXACT = 1e-9;

  @TempDir Path folder;

  static Stream<Arguments> pairings() {
    List<String> paper = List.of("tet4", "tet10", "hex8", "hex20", "hex27");
    Stream<String> others =
        Stream.of(
            "wedge6 pyramid5",
            "pyramid5 wedge15",
            "wedge15 wedge6",
            "tri3 quad9",
            "quad4 tri6",
            "quad8 tri3");
    return Stream.concat(paper.stream().flatMap(a -> paper.stream().map(b -> a + " " + b)), others)
        .map(pair -> Arguments.of((Object[]) pair.split(" ", -1)));
  }

  /** Bends the plane x = 5 and shifts nodes along it, but keeps the outer faces flat. */
  private static UnaryOperator<double[]> wave(double shift) {
    return point -> {
      double near = 1 - Math.abs(point[0] - 5) / 5;
      double y =
          point[1] + shift * near * Math.sin(Math.PI * point[1] / 10) * Math.cos(0.4 * point[2]);
      double z =
          point[2] - shift * near * Math.sin(Math.PI * point[2] / 10) * Math.sin(0.5 * point[1]);
      return new double[] {point[0] + 0.4 * near * Math.sin(0.3 * y + 0.2 * z), y, z};
    };
  }

  /** The meshes of the paper's Example 3.1, distorted. */
  private Model blocks(String physics, String left, String right, String couple)
      throws IOException {
    Mesh coarse = Warped.box(left, new double[] {0, 0, 0}, new double[] {5, 10, 10}, 2, 2, 2);
    Mesh fine = Warped.box(right, new double[] {5, 0, 0}, new double[] {10, 10, 10}, 3, 3, 3);
    Warped.write(folder.resolve("left.msh"), coarse, wave(0.4));
    Warped.write(folder.resolve("right.msh"), fine, wave(-0.3));
    boolean isPlane = coarse.dimension() == 2 && physics.equals("elasticity");
    return Model.in(
        folder,
        """
        material m : elastic, thermal { young = 1e7  poisson = 0.3  conductivity = 2 }
        part left : %1$s { mesh = file("left.msh")  material = m  %2$s }
        part right : %1$s { mesh = file("right.msh")  material = m  %2$s }
        couple %3$s by uniform_strain as joint { gap = 0.6  self_check = false }
        solve static
        """
            .formatted(physics, isPlane ? "plane = stress" : "", couple));
  }

  @ParameterizedTest
  @MethodSource("pairings")
  void everyPairingPassesThePatchTestWithEitherSideFirst(String left, String right)
      throws IOException {
    boolean isSolid = Warped.type(left).dimension() == 3;
    for (String couple : List.of("right.xmin to left.xmax", "left.xmax to right.xmin")) {
      Run run =
          blocks("elasticity", left, right, couple)
              .plus("fix left.xmin { ux = 0 }  fix left.ymin { uy = 0 }  fix right.ymin { uy = 0 }")
              .plus(isSolid ? "fix left.zmin { uz = 0 }  fix right.zmin { uz = 0 }" : "")
              .plus("load right.xmax { pressure = -1 }")
              .report("stress", "max(abs(stress.xx - 1) + abs(stress.yy) + abs(stress.xy))")
              .report("motion", "1e6 * max(abs(ux - 1e-7 * x) + abs(uy + 3e-8 * y))")
              .solve();
      assertEquals(0, run.value("stress"), EXACT, couple);
      assertEquals(0, run.value("motion"), EXACT, couple);
      // The gaps count too: the energy is that of the whole box.
      assertEquals(isSolid ? 1000 : 100, 2e7 * run.result().energy(), 1e3 * EXACT, couple);
    }
  }

  @ParameterizedTest
  @CsvSource({"hex20,tet4", "tri3,quad4"})
  void aUniformHeatFluxCrosses(String left, String right) throws IOException {
    Run run =
        blocks("heat", left, right, "right to left")
            .plus("fix left.xmin { temperature = 0 }  fix right.xmax { temperature = 10 }")
            .report("error", "max(abs(temperature - x))")
            .solve();
    assertEquals(0, run.value("error"), EXACT);
  }

  /** Quarters of two rings, or eighths of two hollow balls, with x of the box as the radius. */
  private Model shells(String inner, String outer, String couple, String keys) throws IOException {
    UnaryOperator<double[]> round =
        point -> {
          double around = Math.PI / 2 * point[1];
          double flat = point[0] * Math.cos(point[2]);
          return new double[] {
            flat * Math.cos(around), flat * Math.sin(around), point[0] * Math.sin(point[2])
          };
        };
    Warped.write(
        folder.resolve("inner.msh"),
        Warped.box(inner, new double[] {1, 0, 0}, new double[] {2, 1, 0.8}, 1, 4, 3),
        round);
    Warped.write(
        folder.resolve("outer.msh"),
        Warped.box(outer, new double[] {2, 0, 0}, new double[] {3, 1, 0.8}, 1, 7, 4),
        round);
    return Model.in(
        folder,
        """
        material m : elastic { young = 1000  poisson = 0.25  expansion = 1e-3 }
        part inner : elasticity { mesh = file("inner.msh")  material = m  %2$s }
        part outer : elasticity { mesh = file("outer.msh")  material = m  %2$s }
        couple %1$s by uniform_strain as joint
        fix inner.ymin { uy = 0 }  fix outer.ymin { uy = 0 }
        fix inner.ymax { ux = 0 }  fix outer.ymax { ux = 0 }
        solve static { %3$s }
        """
            .formatted(couple, keys, keys.isEmpty() ? "temperature = 1  stress_free = 0" : ""));
  }

  @ParameterizedTest
  @CsvSource({"hex8,tet4,outer to inner", "tet4,hex8,inner to outer", "hex20,hex8,outer to inner"})
  void shellsOnPlanesOfSymmetryExpandWithoutStress(String inner, String outer, String couple)
      throws IOException {
    Run run =
        shells(inner, outer, couple, "")
            .plus("fix inner.zmin { uz = 0 }  fix outer.zmin { uz = 0 }")
            .report("error", "max(mises) + max(norm(displacement - 1e-3 * (x, y, z)))")
            .solve();
    assertEquals(0, run.value("error"), EXACT);
    run.assertNoWarning();
  }

  @ParameterizedTest
  @CsvSource({"quad4,tri3,outer to inner", "tri3,quad8,inner to outer"})
  void ringsUnderEqualPressuresHaveAUniformStress(String inner, String outer, String couple)
      throws IOException {
    Run run =
        shells(inner, outer, couple, "plane = stress")
            .plus("load inner.xmin { pressure = 1 }  load outer.xmax { pressure = 1 }")
            .report("error", "max(abs(stress.xx + 1) + abs(stress.yy + 1) + abs(stress.xy))")
            .report("own", "joint.patch_test")
            .solve();
    assertEquals(0, run.value("error"), EXACT);
    assertEquals(0, run.value("own"), EXACT);
    String summary = run.result().joints().get(0).summary();
    assertTrue(summary.contains("nodes were moved, by up to "), summary);
  }

  @ParameterizedTest
  @CsvSource({"outer to inner", "inner to outer"})
  void aBallInASocketPassesTheSelfCheck(String couple) throws IOException {
    double[] max = {2, 2, 2};
    double[] min = {-2, -2, -2};
    Mesh socket = Meshes.box(min, max, new int[] {8, 8, 8}, CellType.HEX8, 0);
    Warped.writeWithout(
        folder.resolve("outer.msh"),
        socket,
        cell -> largest(new CellPoint(socket).enter(cell).position()) < 1,
        CurvedTest::rounded);
    Mesh ball = Warped.box("tet4", new double[] {-1, -1, -1}, new double[] {1, 1, 1}, 3, 3, 3);
    Warped.write(folder.resolve("inner.msh"), ball, CurvedTest::rounded);
    Run run =
        Model.in(
                folder,
                """
                material m : thermal { conductivity = 1 }
                part inner : heat { mesh = file("inner.msh")  material = m }
                part outer : heat { mesh = file("outer.msh")  material = m }
                couple %s by uniform_strain as joint
                fix outer.boundary where x^2 + y^2 + z^2 > 3 { temperature = x + 2 * y - z }
                solve static
                report error = max(abs(temperature - x - 2 * y + z))
                report own = joint.patch_test
                """
                    .formatted(couple))
            .solve();
    assertEquals(0, run.value("error"), EXACT);
    assertEquals(0, run.value("own"), EXACT);
  }

  private static double largest(double[] point) {
    return Arrays.stream(point).map(Math::abs).max().orElseThrow();
  }

  /** Takes cubes about the origin most of the way to spheres. */
  private static double[] rounded(double[] point) {
    double length = Vectors.norm(point);
    double factor = length == 0 ? 1 : 0.3 + 0.7 * largest(point) / length;
    return Vectors.plus(new double[3], factor, point);
  }

  @Test
  void itIsNotRecommendedWhereItsMovesWouldInvertCells() throws IOException {
    UnaryOperator<double[]> round =
        point -> new double[] {point[0] * Math.cos(point[1]), point[0] * Math.sin(point[1]), 0};
    Warped.write(
        folder.resolve("skin.msh"),
        Warped.box("quad4", new double[] {1.9, 0}, new double[] {2, 1.5}, 5, 11),
        round);
    Warped.write(
        folder.resolve("outer.msh"),
        Warped.box("quad4", new double[] {2, 0}, new double[] {3, 1.5}, 1, 3),
        round);
    Model model =
        Model.in(
            folder,
"""
material m : thermal { conductivity = 1 }
part skin : heat { mesh = file("skin.msh")  material = m }
part outer : heat { mesh = file("outer.msh")  material = m }
fix skin.xmin { temperature = 0 }
solve static
""");
    model.plus("couple skin.xmax to outer.xmin by uniform_strain").assertError(6, "inside out");
    String warning =
        model
            .plus("couple skin.xmax to outer.xmin by node_to_surface")
            .solve()
            .assertWarning("fails the patch test")
            .text();
    assertFalse(warning.contains("uniform_strain"), warning);
  }

  @Test
  void anotherMethodThatFailsOnACurveIsToldOfThisOne() throws IOException {
    shells("quad4", "tri3", "outer to inner", "plane = stress");
    Model.in(
            folder,
            """
            material m : thermal { conductivity = 1 }
            part inner : heat { mesh = file("inner.msh")  material = m }
            part outer : heat { mesh = file("outer.msh")  material = m }
            couple outer to inner by node_to_surface
            fix inner.xmin { temperature = 0 }
            solve static
            """)
        .solve()
        .assertWarning("fails the patch test", "'by uniform_strain'");
  }

  @ParameterizedTest
  @CsvSource({
    "quad4,tri3,outer to inner",
    "tri3,quad8,inner to outer",
    "quad9,tri6,outer to inner"
  })
  void hollowBallsOfRevolutionKeepAUniformStress(String inner, String outer, String couple)
      throws IOException {
    Run run =
        shells(inner, outer, couple, "plane = axisymmetric")
            .plus("load inner.xmin { pressure = 1 }  load outer.xmax { pressure = 1 }")
            .report(
                "error",
                "max(abs(stress.xx + 1) + abs(stress.yy + 1) + abs(stress.zz + 1) + abs(stress.xy))")
            .report("own", "joint.patch_test")
            .solve();
    assertEquals(0, run.value("error"), EXACT);
    assertEquals(0, run.value("own"), EXACT);
  }

  @ParameterizedTest
  @CsvSource({"tet4,tet10", "tet10,tet4", "tet10,tet10"})
  void rimsThatDifferAreNoFaultWhereNothingLoadsThem(String inner, String outer)
      throws IOException {
    Run run =
        Shells.unloaded(folder, inner, outer, "uniform_strain as joint")
            .plus("fix inner.zmax { uz = 0 }  fix outer.zmax { uz = 0 }")
            .plus("load inner.xmin { pressure = 1 }  load outer.xmax { pressure = 1 }")
            .report("error", "max(abs(stress.xx + 1) + abs(stress.yy + 1) + abs(stress.xy))")
            .report("own", "joint.patch_test")
            .solve()
            .assertNoWarning();
    assertEquals(0, run.value("error"), EXACT);
    assertEquals(0, run.value("own"), EXACT);
  }

  @Test
  void itIsRecommendedUnlessALoadWouldMissTheSlivers() throws IOException {
    Shells.unloaded(folder, "tet4", "hex8", "mortar")
        .solve()
        .assertWarning("fails the patch test", "'by uniform_strain'");
    Shells.squeezed(folder, "tet4", "hex8", "mortar")
        .solve()
        .assertWarning("fails the patch test", "Refine both");
  }

  @Test
  void aLoadThatMissesTheSliversBetweenTwoRimsIsFound() throws IOException {
    Run run =
        Shells.squeezed(folder, "tet10", "tet4", "uniform_strain as joint")
            .report("own", "joint.patch_test")
            .solve();
    run.assertWarning("fails the patch test");
    assertEquals(1, run.value("own") / run.value("error"), 0.7);
  }

  @ParameterizedTest
  @CsvSource({"hex8,tet4", "tet10,hex20", "quad4,tri6"})
  void aLargerSecondarySideMayBeCurved(String wide, String narrow) throws IOException {
    Warped.write(
        folder.resolve("wide.msh"),
        Warped.box(wide, new double[] {0, 0, 0}, new double[] {5, 10, 10}, 2, 5, 4),
        wave(0));
    Warped.write(
        folder.resolve("narrow.msh"),
        Warped.box(narrow, new double[] {5, 2.7, 3.1}, new double[] {10, 7.4, 8.2}, 2, 3, 3),
        wave(0));
    Run run =
        Model.in(
                folder,
"""
material m : thermal { conductivity = 1 }
part wide : heat { mesh = file("wide.msh")  material = m }
part narrow : heat { mesh = file("narrow.msh")  material = m }
couple wide to narrow by uniform_strain as joint
fix wide.xmin { temperature = 0 }
load narrow.xmax { power = 3 }
solve static
report own = joint.patch_test
report held = reaction(wide.xmin)
""")
            .solve();
    assertEquals(0, run.value("own"), EXACT);
    assertEquals(-3, run.value("held"), EXACT);
    String summary = run.result().joints().get(0).summary();
    assertTrue(summary.contains("nodes of the second"), summary);
  }
}
