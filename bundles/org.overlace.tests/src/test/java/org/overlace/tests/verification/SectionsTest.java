package org.overlace.tests.verification;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.mesh.CellType;
import org.overlace.mesh.Mesh;
import org.overlace.mesh.Meshes;
import org.overlace.tests.Model;

/** Bars, sheets, prisms and solids of revolution. The closed forms are Timoshenko and Goodier's. */
class SectionsTest {
  private static final String MATERIAL =
      """
      param E = 200
      param nu = 0.3
      material steel : elastic, thermal { young = E  poisson = nu  expansion = 0.01  conductivity = 4 }
      """;

  private static final Model CYLINDER =
      Model.of(
          MATERIAL
              + """
      param bore = 0
      part rod : elasticity {
        mesh = box(min = (bore, 0), max = (bore + 1, 0.25), cells = (24, 2), element = quad8)
        material = steel  plane = axisymmetric
      }
      fix rod.ymin { uy = 0 }
      fix rod.ymax { uy = 0 }
      """);

  @TempDir Path folder;

  /** A model of a quarter ring between the radii 1 and 2, in curved quadrilaterals. */
  private Model ring(String plane) throws IOException {
    Mesh grid =
        Meshes.box(
            new double[] {1, 0},
            new double[] {2, Math.PI / 2},
            new int[] {24, 24},
            CellType.QUAD8,
            0);
    var deck = new StringBuilder("*NODE\n");
    for (int node = 0; node < grid.nodeCount(); node++) {
      double radius = grid.coordinate(node, 0);
      double angle = grid.coordinate(node, 1);
      deck.append(
          "%s, %s, %s\n".formatted(node + 1, radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    deck.append("*ELEMENT, TYPE=CPS8\n");
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      deck.append(cell + 1);
      Arrays.stream(grid.cellNodes(cell)).forEach(node -> deck.append(", ").append(node + 1));
      deck.append('\n');
    }
    Files.writeString(folder.resolve("ring.inp"), deck);
    return Model.in(
        folder,
        MATERIAL
            + """
        part ring : elasticity { mesh = file("ring.inp")  material = steel  plane = %s }
        param inner = ring.boundary where x^2 + y^2 == 1
        fix ring where x == 0 { ux = 0 }
        fix ring where y == 0 { uy = 0 }
        load inner { pressure = 21 }
        solve static
        """
                .formatted(plane));
  }

  @ParameterizedTest
  @CsvSource({"stress, 0", "strain, 0.3"})
  void aPressureOnACurvedFaceGivesLamesRing(String plane, double axialShare) throws IOException {
    ring(plane)
        .plus(
            """
        param axial = %s * 14
        expect mean(norm(displacement), inner) = (35 + nu * (21 - axial)) / E within 0.01 %%
        expect at(stress.yy, (1, 0)) = 35 within 0.5 %%
        expect mean(stress.zz) = axial within 0.001
        expect reaction(ring where y == 0).y = -21
        """
                .formatted(axialShare))
        .verify();
  }

  @Test
  void aRingTurnedAboutTheAxisIsLamesSphere() throws IOException {
    ring("axisymmetric")
        .plus(
            """
        expect at(uy, (0, 1)) = (15 * (1 - nu) + 21 * nu) / E within 0.05 %
        expect at(stress.zz, (0, 1)) = 15 within 2 %
        expect at(stress.xx, (0, 2)) = 4.5 within 1 %
        expect integral(1) = 14 / 3 * pi within 0.01 %
        expect reaction(ring where y == 0).y = -21 * pi
        """)
        .verify();
  }

  @Test
  void aTubeUnderPressureIsLames() {
    CYLINDER
        .set("bore", 1)
        .plus(
            """
        load rod.xmin { pressure = 3 }
        solve static
        expect max(abs(ux - (1 + nu) / E * ((1 - 2 * nu) * x + 4 / x))) < 1e-7
        expect max(abs(stress.zz - (1 + 4 / x^2))) < 0.01
        expect max(abs(stress.xx - (1 - 4 / x^2))) < 0.01
        expect reaction(rod.ymax).y = 2 * nu * 3 * pi within 0.001 %
        """)
        .verify();
  }

  @Test
  void aSpinningCylinderIsRightOnItsAxisToo() {
    CYLINDER
        .plus(
            """
        load rod { body = (8 * (1 - nu) * x, 0) }
        solve static
        expect max(abs(stress.xx - (3 - 2 * nu) * (1 - x^2))) < 0.005
        expect max(abs(stress.zz - (3 - 2 * nu) + (1 + 2 * nu) * x^2)) < 0.005
        expect at(stress.zz, (0, 0.1)) = 3 - 2 * nu within 0.1 %
        expect max(abs(ux), rod.xmin) < 1e-7
        """)
        .verify();
  }

  @Test
  void aCylinderWithAHotCoreHasItsThermalStress() {
    CYLINDER
        .plus(
            """
        solve static { temperature = 2 * (1 - nu) * (1 - x^2)  stress_free = 0 }
        expect max(abs(stress.xx - (x^2 - 1))) < 0.005
        expect max(abs(stress.zz - (3 * x^2 - 1))) < 0.005
        """)
        .verify();
  }

  @ParameterizedTest
  @ValueSource(strings = {"quad8", "tri6"})
  void aWireWithASourceHasAParabolicTemperature(String element) {
    Model.of(
            MATERIAL
                + """
        param shape = quad9
        part wire : heat {
          mesh = box(min = (0, 0), max = (2, 1), cells = (3, 2), element = shape)
          material = steel  plane = axisymmetric
        }
        load wire { source = 16 }
        load wire.xmax { convection = 2  ambient = 10 }
        solve static
        expect max(abs(temperature - (22 - x^2))) < 1e-9
        expect integral(flux.x, wire.xmax) = 16 * 4 * pi
        """)
        .set("shape", element)
        .verify();
  }

  @ParameterizedTest
  @CsvSource({"stress, 1, -nu, -nu, 0", "strain, 1 - nu^2, -nu * (1 + nu), 0, nu"})
  void aPulledStripContractsAsItsPlaneSays(
      String plane, String along, String across, String through, String axial) {
    Model.of(
            MATERIAL
                + """
        part strip : elasticity {
          mesh = box(min = (0, 0), max = (4, 2), cells = (3, 2), element = quad4)
          material = steel  plane = %s  thickness = 0.5
        }
        fix strip.xmin { ux = 0 }
        fix strip.ymin { uy = 0 }
        load strip.xmax { force = (E, 0) }
        solve static
        expect max(norm((strain.xx, strain.yy, strain.zz) - (%s, %s, %s))) < 1e-10
        expect mean(stress.zz) / E = %s within 1e-10
        """
                    .formatted(plane, along, across, through, axial))
        .verify();
  }

  @ParameterizedTest
  @CsvSource({"LINE3, area = 1 + x", "QUAD8, plane = stress  thickness = 1 + x"})
  void aTaperedBarStretchesByALogarithm(CellType type, String section) {
    Model.of(
            """
        material steel : elastic { young = 5  poisson = 0 }
        part bar : elasticity { mesh = %s  material = steel  %s }
        param one = %s
        fix bar.xmin { displacement = 0 * one }
        load bar.xmax { force = 10 * one }
        solve static
        expect mean(ux, bar.xmax) = 2 * log(2) within 0.001 %%
        expect mean(stress.xx, bar.xmax) = 5 within 0.3 %%
        """
                .formatted(
                    Texts.cube(type, "0", "1", "8", 0),
                    section,
                    Texts.vector(type.dimension(), "1", "0")))
        .verify();
  }

  @Test
  void aSectionThatDoesNotSuitTheMeshIsRefused() {
    CYLINDER.set("bore", -0.5).plus("solve static").assertError(7, "x is the radius", "-0.5");
    Model.of(MATERIAL)
        .plus(
            "part bar : elasticity { mesh = %s  material = steel  thickness = 2 }  solve static"
                .formatted(Texts.cube(CellType.LINE2, "0", "1", "2", 0)))
        .assertError(4, "has no 'thickness'");
  }
}
