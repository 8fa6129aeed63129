package org.overlace.tests.ties.uniformstrain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.geometry.CellPoint;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.Meshes;
import org.overlace.tests.Model;
import org.overlace.tests.Run;
import org.overlace.tests.ties.Warped;

/** Partial cover, creases, crosspoints, and moves of nodes. */
class LayoutsTest {
  private static final double EXACT = 1e-9;

  private static final String MATERIAL = "material m : elastic { young = 1000  poisson = 0.25 }\n";

  private static String part(String name, String min, String max, String cells, String element) {
    return "part %s : elasticity { mesh = box(min = (%s), max = (%s), cells = (%s), element = %s)  material = m }\n"
        .formatted(name, min, max, cells, element);
  }

  /** The platform's own patch test loads all that is left of the boundary. */
  private static void assertExact(Run run, String... joints) {
    for (String joint : joints) {
      assertEquals(0, run.result().figure(joint, "patch_test"), EXACT, joint);
    }
  }

  private static Model post(String couple) {
    return Model.of(
        MATERIAL
            + part("slab", "0, 0, 0", "4, 4, 1", "5, 4, 1", "hex20")
            + part("post", "1.1, 0.7, 1", "2.9, 2.6, 3", "3, 3, 3", "tet10")
            + """
            couple %s as joint
            fix slab.zmin { displacement = (0, 0, 0) }
            load post.zmax { traction = (1, 0, 2) }
            solve static
            report sway = mean(ux, post.zmax)
            """
                .formatted(couple));
  }

  @ParameterizedTest
  @ValueSource(strings = {"post to slab", "slab to post"})
  void eitherSideMayBeTheLarger(String couple) {
    Run run = post(couple + " by uniform_strain").solve().assertNoWarning();
    assertExact(run, "joint");
    double sway = post("post to slab by mortar").solve().value("sway");
    assertEquals(sway, run.value("sway"), 0.1 * sway);
  }

  @Test
  void aCellMayLieInTwoTiesAtACrossEdge() {
    Run run =
        Model.of(
                MATERIAL
                    + part("a", "0, 0, 0", "1, 1, 1", "2, 3, 2", "hex8")
                    + part("b", "1, 0, 0", "2, 1, 1", "2, 2, 3", "tet4")
                    + part("c", "0, 1, 0", "2, 2, 1", "3, 2, 4", "hex8")
                    + """
                    couple a to b by uniform_strain as ab
                    couple a to c by uniform_strain as ac
                    couple b to c by uniform_strain as bc
                    fix c.ymax { displacement = (0, 0, 0) }
                    load b.xmax { traction = (1, 2, 3) }
                    solve static
                    report work = integral(ux + 2 * uy + 3 * uz, b.xmax) / (2 * energy())
                    """)
            .solve();
    assertExact(run, "ab", "ac", "bc");
    assertEquals(1, run.value("work"), EXACT);
  }

  @ParameterizedTest
  @CsvSource({"hex8,plug to block", "tet10,plug to block", "hex20,block to plug"})
  void aSeamMayTurnCorners(String element, String couple, @TempDir Path folder) throws IOException {
    // The plug fills one octant of the block, and so touches three of its faces.
    Mesh block =
        Meshes.box(new double[3], new double[] {2, 2, 2}, new int[] {4, 4, 4}, CellType.HEX8, 0);
    Warped.writeWithout(
        folder.resolve("block.msh"),
        block,
        cell -> Arrays.stream(new CellPoint(block).enter(cell).position()).allMatch(x -> x > 1),
        UnaryOperator.identity());
    Run run =
        Model.in(
                folder,
                MATERIAL
                    + part("plug", "1, 1, 1", "2, 2, 2", "3, 3, 3", element)
                    + """
                    part block : elasticity { mesh = file("block.msh")  material = m }
                    couple %s by uniform_strain as joint
                    fix block.boundary where x == 0 { displacement = (0, 0, 0) }
                    solve static
                    """
                        .formatted(couple))
            .solve();
    assertExact(run, "joint");
  }

  private static Model apart(double gap, String couple) {
    return Model.of(
        MATERIAL
            + part("lower", "0, 0, 0", "2, 2, 1", "2, 2, 1", "hex8")
            + part("upper", "0, 0, " + (1 + gap), "2, 2, 2", "3, 3, 4", "hex8")
            + couple
            + """
             by uniform_strain { gap = 0.6 }
            fix lower.zmin { uz = 0 }
            fix lower.xmin { ux = 0 }  fix lower.ymin { uy = 0 }
            load upper.zmax { pressure = -1 }
            solve static
            """);
  }

  @Test
  void aGapIsClosedAndTheUserIsTold() {
    Run run =
        apart(0.1, "couple upper to lower").report("error", "max(abs(uz - z / 1000))").solve();
    assertEquals(0, run.value("error"), EXACT);
    run.assertWarning("moved node", "'upper'", "44 % of a cell");
    String summary = run.result().joints().get(0).summary();
    assertTrue(summary.contains("16 nodes were moved, by up to 0.1."), summary);
  }

  @Test
  void aMoveThatWouldInvertACellIsRefused() {
    apart(-0.5, "couple upper to lower").assertError(4, "'upper'", "cell 1 inside out");
  }

  @ParameterizedTest
  @CsvSource({"1,1e-9", "3,0.05"})
  void aSecondarySideMayOverhangAcrossAGap(int start, double error) {
    Run run =
        Model.of(
                MATERIAL
                    + part("slab", "0, 0, 0", "4, 4, 1", "3, 3, 1", "hex8")
                    + part("post", start + ", 1, 1.01", (start + 2) + ", 3, 3", "3, 2, 2", "hex8")
                    +
"""
couple slab to post by uniform_strain as joint
fix slab.zmin { displacement = (0, 0, 0) }
load post.zmax { force = (1, 2, 3) }
solve static
report imbalance = joint.force_imbalance + joint.moment_imbalance + norm(reaction(slab.zmin) + (1, 2, 3))
""")
            .solve();
    assertEquals(0, run.result().figure("joint", "patch_test"), error);
    assertEquals(0, run.value("imbalance"), EXACT);
  }

  @ParameterizedTest
  @CsvSource({"0,1,1,2", "1,0.3,2,0.8", "1,-0.4,2,0.7"})
  void bodiesOfRevolutionPassThePatchTestWhicheverOverhangs(
      double x0, double y0, double x1, double y1) {
    Run run =
        Model.of(
                MATERIAL
                    +
"""
part core : elasticity { mesh = box(min = (0, 0), max = (1, 1), cells = (3, 4), element = quad8)  material = m  plane = axisymmetric }
part ring : elasticity { mesh = box(min = (%s, %s), max = (%s, %s), cells = (4, 5), element = tri3)  material = m  plane = axisymmetric }
couple core to ring by uniform_strain as joint
fix core.ymin { uy = 0 }
solve static
"""
                        .formatted(x0, y0, x1, y1))
            .solve();
    assertExact(run, "joint");
  }
}
