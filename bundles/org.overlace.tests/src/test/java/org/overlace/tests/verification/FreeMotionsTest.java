package org.overlace.tests.verification;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.Message;
import org.overlace.core.result.Outcome;
import org.overlace.mesh.CellType;
import org.overlace.runtime.Work;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

class FreeMotionsTest {
  private static final String HINGED =
      """
      *NODE
      1, 0, 0
      2, 1, 0
      3, 1, 1
      4, 0, 1
      5, 2, 1
      6, 2, 2
      7, 1, 2
      *ELEMENT, TYPE=CPS4
      1, 1, 2, 3, 4
      2, 3, 5, 6, 7
      """;

  /** Three lines, with the part on the second. */
  private static Model body(String physics, CellType type) {
    return Model.of(
            Texts.part("body", physics, type.dimension(), Texts.cube(type, "0", "1", "2", 0.2)))
        .plus("solve static");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      LINE2 | '' | slide along x
      QUAD4 | '' | slide along x, slide along y and turn about z
      TRI6 | fix body.xmin { ux = 0 } | slide along y
      QUAD4 | fix body where x == 1 and y == 1 { displacement = (0, 0) } | turn about z
      QUAD4 | fix body.ymin { ux = 0 }  fix body.xmax { uy = 0 } | turn about z
      HEX8 | fix body.zmin { uz = 0 } | slide along x, slide along y and turn about z
      TET4 | fix body.xmin { ux = 0  uy = 0 } | slide along z
      HEX20 | fix body where y == 1 and z == 0 { displacement = (0, 0, 0) } | turn about x
      WEDGE6 | fix body where x == 1 and z == 1 { displacement = (0, 0, 0) } | turn about y
      """)
  void eachFreeMotionIsNamedAndNoOther(CellType type, String supports, String motions) {
    body("elasticity", type).plus(supports).assertError(2, "part 'body' can " + motions + ".");
  }

  @Test
  void aSolidOfRevolutionCanOnlySlideAlongItsAxis() {
    Model.of(
            """
        material steel : elastic { young = 1  poisson = 0.3 }
        part ring : elasticity { mesh = %s  material = steel  plane = axisymmetric }
        solve static
        """
                .formatted(Texts.cube(CellType.QUAD4, "1", "2", "2", 0)))
        .assertError(2, "can slide along y.");
  }

  @Test
  void aSecondPartThatIsNotCoupledIsNamed() {
    Message error =
        body("elasticity", CellType.QUAD4)
            .plus(Texts.part("loose", "elasticity", 2, Texts.cube(CellType.TRI3, "2", "3", "2", 0)))
            .plus("fix body.xmin { displacement = (0, 0) }")
            .assertError(5, "part 'loose' can slide", "couple");
    assertFalse(error.text().contains("'body'"), error::text);
  }

  @Test
  void aHingeTurnsUntilItsFarSideIsHeld(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("hinged.inp"), HINGED);
    Model hinged =
        Model.in(
                folder,
                Texts.part("body", "elasticity", 2, "refine(file(\"hinged.inp\"), times = 1)"))
            .plus(
                """
        fix body where x == 0 { displacement = (0, 0) }
        load body where x == 1 and y == 2 { force = (3, 0) }
        solve static
        """);
    hinged.assertError(2, "the piece with", "can turn about z.");
    hinged
        .plus(
            """
        param prop = body where x == 2 and y == 1
        fix prop { uy = 0 }
        expect reaction(prop).y = 3
        """)
        .verify();
  }

  @ParameterizedTest
  @ValueSource(strings = {"source = 1", "convection = 0  ambient = 5"})
  void heatNeedsATemperatureSomewhere(String load) {
    body("heat", CellType.QUAD4)
        .plus("load body where x >= 0 { " + load + " }")
        .assertError(2, "any uniform temperature");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-6", "1", "1e9"})
  void convectionAloneHoldsTheTemperature(String film) {
    body("heat", CellType.HEX8)
        .plus(
            """
        load body.xmin { flux = 2 }
        load body.xmax { convection = %1$s  ambient = 5 }
        expect mean(temperature, body.xmin) = 7 + 2 / %1$s within 0.0001 %%
        """
                .formatted(film))
        .verify();
  }

  /** Rounding the stiffness to doubles costs a few tenths of a percent here. */
  @ParameterizedTest
  @EnumSource(names = {"QUAD8", "HEX20"})
  void aCantileverAThousandTimesLongerThanThickIsHeld(CellType type) {
    int dimension = type.dimension();
    Model.of(
            """
        material steel : elastic { young = 4e9  poisson = 0 }
        param down = %s
        part beam : elasticity {
          mesh = box(min = 0 * down, max = %s, cells = %s, element = %s)
          material = steel  %s
        }
        fix beam.xmin { displacement = 0 * down }
        load beam.xmax { force = down }
        solve static
        expect mean(uy, beam.xmax) = -1 within 1 %%
        """
                .formatted(
                    Texts.vector(dimension, "0", "-1", "0"),
                    Texts.vector(dimension, "1000", "1", "1"),
                    Texts.vector(dimension, "100", "1", "1"),
                    type.word(),
                    dimension == 2 ? "plane = stress" : ""))
        .solve();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1.5e3, 2e3, 3e3, 1e4, 1e5})
  void aCantileverTooSlenderForDoublesIsNeverSilentlyWrong(double length) {
    Run run =
        Model.of(
                """
        param span = 1
        material steel : elastic { young = 4 * span^3  poisson = 0 }
        part beam : elasticity {
          mesh = box(min = (0, 0), max = (span, 1), cells = (200, 1), element = quad8)
          material = steel  plane = stress
        }
        fix beam.xmin { displacement = (0, 0) }
        load beam.xmax { force = (0, -1) }
        solve static
        expect mean(uy, beam.xmax) = -1 within 0.1 %
        """)
            .set("span", length)
            .run(Work.onAllCores());
    Outcome outcome = run.outcome();
    assertTrue(
        outcome.status() == Outcome.Status.OK || !outcome.messages().isEmpty(), run::toString);
  }
}
