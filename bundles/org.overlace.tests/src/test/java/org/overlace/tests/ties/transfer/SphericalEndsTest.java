package org.overlace.tests.ties.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.core.Engine;
import org.overlace.core.result.Deviation;
import org.overlace.core.result.Result;
import org.overlace.geometry.CellPoint;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.Meshes;
import org.overlace.tests.Model;
import org.overlace.tests.Run;
import org.overlace.tests.ties.Warped;

/**
 * The column and the wide base of Coniglio, Gogu and Morlier, under traction and bending. The paper
 * gives neither the sizes nor the values of its plots, so these are its statements about them.
 */
class SphericalEndsTest {

  private static final double RADIUS = 25;
  private static final double ZERO = 1e-8;
  private static final String CORRECTED = " { moment_correction = true  self_check = false }";
  private static final String PLAIN = " { self_check = false }";

  /** A lower body: its width, its height, and its cells down that. The upper is a cube of 10. */
  enum Base {
    COLUMN(10, 20, 20),
    WIDE(20, 5, 5);

    private final int width;
    private final int height;
    private final int layers;

    Base(int width, int height, int layers) {
      this.width = width;
      this.height = height;
      this.layers = layers;
    }
  }

  @TempDir Path folder;

  /** The cells along an edge of the upper body. */
  private int cells = 10;

  /** Lifts each level to a sphere. */
  private static double[] domed(double[] point) {
    double rise = Math.sqrt(RADIUS * RADIUS - point[0] * point[0] - point[1] * point[1]) - RADIUS;
    return new double[] {point[0], point[1], point[2] + rise};
  }

  private static Mesh block(double width, double bottom, double top, int across, int layers) {
    return Meshes.box(
        new double[] {-width / 2, -width / 2, bottom},
        new double[] {width / 2, width / 2, top},
        new int[] {across, across, layers},
        CellType.HEX8,
        0);
  }

  private Run tied(Base base, int across, String method) throws IOException {
    Warped.write(
        folder.resolve("upper.msh"), block(10, 0, 10, cells, cells), SphericalEndsTest::domed);
    Warped.write(
        folder.resolve("lower.msh"),
        block(base.width, -base.height, 0, across, base.layers * cells / 10),
        SphericalEndsTest::domed);
    return Model.in(
            folder,
"""
material m : elastic { young = 210e3  poisson = 0.3 }
part upper : elasticity { mesh = file("upper.msh")  material = m }
part lower : elasticity { mesh = file("lower.msh")  material = m }
couple upper.zmin to lower.zmax by %s
fix lower.zmin { displacement = (0, 0, 0) }
load upper.zmax { traction = (30.25, 0, 30.25) }
solve static
"""
                .formatted(method))
        .solve();
  }

  /** One mesh with no tie: a block, less the cells beside the upper body. */
  private Result conforming(Base base) throws IOException {
    int layers = base.layers * cells / 10;
    Mesh block = block(base.width, -layers, cells, base.width * cells / 10, layers + cells);
    IntPredicate isCut =
        cell -> {
          double[] centre = new CellPoint(block).enter(cell).position();
          return centre[2] > 0 && Math.max(Math.abs(centre[0]), Math.abs(centre[1])) > 5;
        };
    Warped.writeWithout(
        folder.resolve("whole.msh"),
        block,
        isCut,
        point ->
            domed(
                new double[] {
                  point[0],
                  point[1],
                  point[2] * (point[2] > 0 ? 10.0 / cells : (double) base.height / layers)
                }));
    return Model.in(
            folder,
"""
material m : elastic { young = 210e3  poisson = 0.3 }
part all : elasticity { mesh = file("whole.msh")  material = m }
param level = z - sqrt(%1$s^2 - x^2 - y^2) + %1$s
fix all.boundary where level < 0.3 - %2$s { displacement = (0, 0, 0) }
load all.boundary where level > 9.7 { traction = (30.25, 0, 30.25) }
solve static
"""
                .formatted(RADIUS, base.height))
        .solve()
        .result();
  }

  private static Deviation deviation(Run run, Result reference) {
    return Engine.deviation(run.result(), reference, "upper");
  }

  private void assertAllVanish(Base base, Result reference) throws IOException {
    for (String method : List.of("mortar", "node_to_surface", "rbf", "waca", "internodes")) {
      Run run = tied(base, base.width * cells / 10, method + PLAIN);
      Deviation deviation = deviation(run, reference);
      assertEquals(reference.unknowns(), run.result().unknowns(), method);
      assertEquals(0, deviation.atJoints() + deviation.mean() + deviation.peak(), ZERO, method);
    }
  }

  private static void assertRanked(
      Deviation mortar, Deviation corrected, Deviation plain, String method) {
    assertTrue(corrected.atJoints() < plain.atJoints(), method);
    for (Deviation other : List.of(corrected, plain)) {
      assertTrue(mortar.mean() < other.mean() && mortar.peak() < other.peak(), method);
    }
  }

  private void assertThePapersFindings(Base base, int across, Result reference) throws IOException {
    Deviation mortar = deviation(tied(base, across, "mortar" + PLAIN), reference);
    for (String method : List.of("rbf", "waca", "internodes")) {
      Run plain = tied(base, across, method + PLAIN);
      Run corrected = tied(base, across, method + CORRECTED);
      boolean isConservative = !method.equals("internodes");
      assertEquals(isConservative, plain.result().figure("upper", "force_error") < ZERO, method);
      assertEquals(isConservative, plain.result().figure("upper", "work_error") < ZERO, method);
      assertEquals(0, corrected.result().figure("upper", "force_error"), ZERO, method);
      assertEquals(0, corrected.result().figure("upper", "moment_error"), ZERO, method);
      // On the wide base, the coarse cells at the corner outweigh the differences between ties.
      if (base == Base.COLUMN) {
        assertRanked(mortar, deviation(corrected, reference), deviation(plain, reference), method);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"COLUMN,3", "WIDE,5"})
  void theFindingsHoldOnCoarserMeshes(Base base, int across) throws IOException {
    cells = 4;
    Result reference = conforming(base);
    assertAllVanish(base, reference);
    assertThePapersFindings(base, across, reference);
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"COLUMN,10890,4,7", "WIDE,10245,8,14"})
  void theFindingsHoldOnThePapersMeshes(Base base, int unknowns, int coarse, int fine)
      throws IOException {
    Result reference = conforming(base);
    assertEquals(unknowns, reference.unknowns());
    assertAllVanish(base, reference);
    assertThePapersFindings(base, coarse, reference);
    assertThePapersFindings(base, fine, reference);
  }
}
