package org.overlace.tests.verification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.mesh.CellType;
import org.overlace.tests.Model;

class MaterialsTest {
  private static final String PLY =
      "young = (140, 10, 8)  poisson = (0.3, 0.25, 0.4)  shear = (5, 4, 3)  expansion = (1e-5, 3e-4, 2e-4)";

  private static final String BLOCK =
      """
      part block : elasticity {
        mesh = box(min = (0, 0, 0), max = (3, 1, 1), cells = (3, 2, 2), element = hex8)
        material = ply
      }
      fix block.xmin { displacement = (0, 0, 0) }
      load block where x == 3 and y == 1 and z == 1 { force = (0.01, -0.02, 0.005) }
      solve static { temperature = 50  stress_free = 0 }
      report tip = at(displacement, (3, 1, 1))
      """;

  private static final Model LAYERS =
      Model.of(
          """
      material soft : elastic { young = 1  poisson = 0 }
      material stiff : elastic { young = 10  poisson = 0 }
      part strip : elasticity {
        mesh = box(min = (0, 0), max = (2, 2), cells = (4, 4), element = quad4)
        material = soft  plane = stress
      }
      fix strip.xmin { displacement = (0, 0) }
      fix strip.xmax { ux = 2 }
      solve static
      """);

  private static double[] tip(String material) {
    return Model.of("material ply : " + material).plus(BLOCK).solve().values("tip");
  }

  /** The compliances of a turned ply are from Jones, "Mechanics of Composite Materials". */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "angle = 30 [deg]",
        "orientation = ((sqrt(3), 1), (0, 1))",
        "orientation = ((-sqrt(3), -1, 0), (5, 0, 0))"
      })
  void aTurnedPlyStretchesAndShearsAsItsCompliancesSay(String axes) {
    Model.of(
            """
        material ply : orthotropic { %s  %s }
        part sheet : elasticity {
          mesh = box(min = (0, 0), max = (2, 1), cells = (2, 2), element = tri3)
          material = ply  plane = stress
        }
        fix sheet.xmin { ux = 0 }
        fix sheet where x == 0 and y == 0 { uy = 0 }
        load sheet.xmax { traction = (1, 0) }
        solve static { temperature = 10  stress_free = 0 }
        param c = sqrt(3) / 2
        param s = 1 / 2
        param mixed = 1 / 5 - 2 * 0.3 / 140
        expect mean(strain.xx) = c^4 / 140 + mixed * c^2 * s^2 + s^4 / 10 + 1e-4 * c^2 + 3e-3 * s^2
        expect 2 * mean(strain.xy) = (2 / 140 - mixed) * s * c^3 - (2 / 10 - mixed) * s^3 * c + 2 * (1e-4 - 3e-3) * s * c
        expect mean(strain.zz) = -0.25 / 140 * c^2 - 0.4 / 10 * s^2 + 2e-3
        expect max(abs(mises - 1)) < 1e-9
        """
                .formatted(PLY, axes))
        .verify();
  }

  /** The reference is from CalculiX 2.20, with C3D8 elements and engineering constants. */
  @Test
  void aHeatedSkewBlockMovesAsInCalculix() {
    assertArrayEquals(
        new double[] {3.137624e-2, -9.268853e-2, 1.695216e-2},
        tip("orthotropic { " + PLY + "  orientation = ((2, 1, 1), (-1, 1, 0.5)) }"),
        1e-8);
  }

  @Test
  void aStiffnessMatrixGivesWhatItsEngineeringConstantsGive() {
    String axes = "  expansion = (1e-5, 3e-4, 2e-4)  orientation = ((2, 1, 1), (-1, 1, 0.5)) }";
    String matrix =
        """
        anisotropic { stiffness = (
          (30, 10, 10, 0, 0, 0), (10, 30, 10, 0, 0, 0), (10, 10, 30, 0, 0, 0),
          (0, 0, 0, 3, 0, 0), (0, 0, 0, 0, 4, 0), (0, 0, 0, 0, 0, 5))
        """;
    assertArrayEquals(
        tip(
            "orthotropic { young = (25, 25, 25)  poisson = (0.25, 0.25, 0.25)  shear = (5, 4, 3)"
                + axes),
        tip(matrix + axes),
        1e-12);
  }

  @Test
  void turningAnIsotropicMaterialFromPointToPointChangesNothing() {
    assertArrayEquals(
        tip("elastic { young = 25  poisson = 0.25  expansion = 1e-4 }"),
        tip(
            """
        orthotropic {
          young = (25, 25, 25)  poisson = (0.25, 0.25, 0.25)  shear = (10, 10, 10)
          expansion = (1e-4, 1e-4, 1e-4)  orientation = ((1, x, y), (z, -2, 1))
        }
        """),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      elastic { young = 1  poisson = 0.5 } | 'poisson' must be
      elastic { young = 1 - x  poisson = 0 } | 'young' must be above 0
      orthotropic { young = (1, 9, 1)  poisson = (0.4, 0, 0)  shear = (1, 1, 1) } | gain energy
      orthotropic { young = (1, 1, 1)  poisson = (0, 0, 0)  shear = (1, 1, 1)  orientation = ((1, 1), (2, 2)) } | parallel
      """,
      quoteCharacter = '"')
  void anImpossibleMaterialIsRefusedAtItsLine(String material, String words) {
    Model.of("material ply : " + material).plus(BLOCK).assertError(1, words);
  }

  @ParameterizedTest
  @CsvSource({
    "HEX8, '', xmin ymin zmin, 1, 0, 0",
    "HEX8, '', xmin xmax ymin ymax zmin zmax, 0, -2, -2",
    "TET10, '', xmin xmax ymin zmin, 0, -1, 0",
    "QUAD4, plane = stress, xmin ymin, 1, 0, 0",
    "QUAD4, plane = stress, xmin xmax ymin ymax, 0, -4 / 3, 0",
    "TRI6, plane = strain, xmin ymin, 1.25, 0, -1",
    "TRI6, plane = strain, xmin xmax ymin ymax, 0, -2, -2",
    "QUAD4, plane = axisymmetric, ymin, 1, 0, 0",
    "LINE2, '', xmin, 1, 0, 0",
    "LINE2, '', xmin xmax, 0, -1, 0"
  })
  void warmingStrainsWhatIsFreeAndStressesWhatIsHeld(
      CellType type, String plane, String held, String strain, String along, String through) {
    Model model =
        Model.of(
            """
        material steel : elastic { young = 100  poisson = 0.25  expansion = 0.001 }
        part body : elasticity { mesh = %s  material = steel  %s }
        solve static { temperature = 30  stress_free = 20 }
        expect max(norm((100 * strain.xx, stress.xx, stress.zz) - (%s, %s, %s))) < 1e-9
        """
                .formatted(Texts.cube(type, "0", "1", "2", 0.2), plane, strain, along, through));
    for (String face : held.split(" ", -1)) {
      model = model.plus("fix body.%s { u%s = 0 }".formatted(face, face.charAt(0)));
    }
    model.verify();
  }

  @Test
  void aLinearTemperatureBendsAFreeBodyWithoutStressOrEnergy() {
    Model.of(
            """
        material steel : elastic { young = 100  poisson = 0.25  expansion = 0.01 }
        part beam : elasticity {
          mesh = box(min = (0, 0), max = (4, 1), cells = (4, 2), element = tri6)
          material = steel  plane = stress
        }
        fix beam.xmin { ux = 0 }
        fix beam where x == 0 and y == 0 { uy = 0 }
        solve static { temperature = y  stress_free = 0 }
        expect at(uy, (4, 0)) = -0.08 within 1e-10
        expect max(mises) < 1e-9
        expect abs(energy()) < 1e-12
        """)
        .verify();
  }

  @Test
  void warmingAMaterialThatCannotExpandIsQuestioned() {
    Model.of("material ply : elastic { young = 1  poisson = 0 }")
        .plus(BLOCK)
        .solve()
        .assertWarning("no 'expansion'");
  }

  @ParameterizedTest
  @EnumSource(names = {"LINE3", "TRI6", "QUAD9"})
  void aGradedMaterialIsReadAtEachPoint(CellType type) {
    Model graded =
        Model.of(
            """
        material graded : elastic, thermal { young = 1 / (1 + x)  poisson = 0  conductivity = exp(x) }
        param grid = %s
        solve static
        """
                .formatted(Texts.cube(type, "0", "1", "8", 0)));
    graded
        .plus(
            """
        part bar : heat { mesh = grid  material = graded }
        fix bar.xmin { temperature = 0 }
        load bar.xmax { flux = 1 }
        expect l2(temperature - 1 + exp(-x)) < 2e-5
        expect max(abs(flux.x + 1)) < 0.005
        """)
        .verify();
    graded
        .plus(
            """
        part bar : elasticity { mesh = grid  material = graded  %s }
        fix bar.xmin { displacement = %s }
        load bar.xmax { pressure = -1 }
        expect l2(ux - x - x^2 / 2) < 1e-7
        expect max(abs(stress.xx - 1)) < 0.005
        """
                .formatted(
                    type.dimension() == 2 ? "plane = stress" : "",
                    Texts.vector(type.dimension(), "0", "0")))
        .verify();
  }

  @Test
  void stressIsNeverAveragedAcrossMaterials() {
    LAYERS
        .plus(
            """
        assign stiff to strip where y >= 1
        expect max(abs((stress.xx - 1) * (stress.xx - 10))) < 1e-9
        expect at(stress.xx, (0.7, 0.99)) = 1
        expect at(stress.xx, (0.7, 1.01)) = 10
        expect max(stress.xx, strip where y <= 1) = 1
        expect min(stress.xx, strip where y >= 1) = 10
        expect reaction(strip.xmax).x = 11
        """)
        .verify();
  }

  @Test
  void theLaterOfTwoAssignmentsHolds() {
    LAYERS
        .plus(
            """
        assign stiff to strip
        assign soft to strip where x >= 1.5
        expect mean(stress.xx) = 2 / (1.5 / 10 + 0.5)
        """)
        .verify();
  }
}
