package org.overlace.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.result.Outcome;
import org.overlace.runtime.Work;
import org.overlace.tests.Model;
import org.overlace.tests.Run;

/** The choice of a solver, and what happens when an iteration fails. */
class AutoTest {
  private static final Beams BRICKS = Beams.of("elasticity", "hex8");
  private static final int LARGE = 18;

  static Stream<Model> cheapToFactorise() {
    Model plate =
        Model.of(
            """
            material m : elastic { young = 1000  poisson = 0.25 }
            part plate : elasticity { mesh = box(min = (0, 0, 0), max = (60, 60, 1), cells = (60, 60, 1), element = hex8)  material = m }
            fix plate.xmin { displacement = (0, 0, 0) }
            load plate { body = (1, 0, 0) }
            """);
    return Stream.of(BRICKS.whole(6), Beams.of("elasticity", "quad4").whole(80), plate);
  }

  @ParameterizedTest
  @MethodSource("cheapToFactorise")
  void smallPlaneAndThinModelsAreFactorised(Model model) {
    var auto = new Watched("auto");
    auto.on(model).solve().assertNoWarning();
    assertEquals(0, auto.iterations);
    assertEquals(1, auto.factorisations);
  }

  @Test
  void aLargeSolidIsIterated() {
    var auto = new Watched("auto");
    auto.on(BRICKS.whole(LARGE)).solve().assertNoWarning();
    assertNotEquals(0, auto.iterations);
    assertEquals(0, auto.factorisations);
  }

  @Test
  void aStallFallsBackAndSaysSo() {
    var auto = new Watched("auto");
    auto.agreesWithDirect(BRICKS.whole(LARGE).set("nu", 0.49999), 1e-7)
        .assertWarning("'amg' stalled", "'direct' took over");
    assertEquals(1, auto.factorisations);
    assertTrue(auto.iterations <= 100, auto.iterations + " iterations");
  }

  @Test
  void aStallOfAmgAloneIsAnError() {
    Model rubber = Beams.of("elasticity", "quad4").whole(24).set("nu", 0.49999999);
    rubber.plus("solve static { solver = amg }").assertError(7, "stalled", "solver = direct");
  }

  /** Squares that meet at corners are too many pieces to check, and no load turns the last one. */
  @ParameterizedTest
  @ValueSource(strings = {"direct", "amg"})
  void aMechanismAtRestIsRefused(String solver, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("chain.inp"), chain(250));
    Run run =
        Model.in(
                folder,
                """
                material m : elastic { young = 1000  poisson = 0.25 }
                part chain : elasticity { mesh = file("chain.inp")  material = m  plane = stress }
                fix chain.boundary where x == y + 1 and x < 250 { displacement = (0, 0) }
                fix chain.boundary where x == 0 { displacement = (0, 0) }
                load chain.boundary where y == 1 and x <= 1 { traction = (1, 0) }
                solve static { solver = %s }
                """
                    .formatted(solver))
            .run(Work.onAllCores());
    assertEquals(Outcome.Status.FAILED, run.outcome().status(), run::toString);
  }

  /** Unit squares along the diagonal. */
  private static String chain(int squares) {
    var nodes = new StringBuilder("*NODE\n1, 0, 0\n");
    var cells = new StringBuilder("*ELEMENT, TYPE=CPS4\n");
    for (int i = 0; i < squares; i++) {
      int first = 3 * i + 1;
      nodes.append("%d, %d, %d\n".formatted(first + 1, i + 1, i));
      nodes.append("%d, %d, %d\n".formatted(first + 2, i, i + 1));
      nodes.append("%d, %d, %d\n".formatted(first + 3, i + 1, i + 1));
      cells.append("%d, %d, %d, %d, %d\n".formatted(i + 1, first, first + 1, first + 3, first + 2));
    }
    return nodes.append(cells).toString();
  }
}
