package org.overlace.tests.verification;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.tests.Model;

/** Models at the edges of what is well posed still get their closed forms. */
class ExtremesTest {
  private static final Model STRIP =
      Model.of(
          """
      param young = 1
      param poisson = 0
      param size = 1
      param start = 0
      material plain : elastic { young = young  poisson = poisson }
      part strip : elasticity {
        mesh = box(min = (start, start), max = (start + 3 * size, start + size), cells = (6, 2), element = quad8)
        material = plain  plane = strain
      }
      fix strip.xmin { ux = 0 }
      solve static
      """);

  private static final Model PULLED =
      STRIP.plus(
          """
      fix strip.ymin { uy = 0 }
      load strip.xmax { traction = (young, 0) }
      """);

  @ParameterizedTest
  @CsvSource({
    "size, 1e-9",
    "size, 1e9",
    "young, 1e-20",
    "young, 1e20",
    "start, 1e7",
    "poisson, 0.49999",
    "poisson, -0.99"
  })
  void noScaleChangesWhatIsHeldOrHowItStretches(String param, String value) {
    PULLED
        .set(param, value)
        .plus("expect max(ux) = 3 * size * (1 - poisson^2) within 1e-5 %")
        .verify();
    STRIP.set(param, value).assertError(6, "can slide along y.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-9", "1e9"})
  void aLayerOfAVeryDifferentStiffnessActsInSeries(String modulus) {
    PULLED
        .plus(
            """
        material other : elastic { young = %1$s  poisson = 0 }
        assign other to strip where x >= 1 and x <= 2
        expect mean(ux, strip.xmax) = 2 + 1 / %1$s within 0.01 %%
        """
                .formatted(modulus))
        .verify();
  }

  @Test
  void anUnloadedStructureStaysAtRest() {
    STRIP
        .plus("fix strip.ymin { uy = 0 }  expect max(norm(displacement)) = 0  expect energy() = 0")
        .verify();
  }

  @Test
  void aSupportMayMoveTheStructureWithoutStrainingIt() {
    STRIP
        .plus("fix strip.ymin { uy = 1000 }  expect min(uy) = 1000  expect max(mises) < 1e-9")
        .verify();
  }

  @Test
  void aStructureWithEveryNodeHeldStillHasStressesAndReactions() {
    STRIP
        .plus(
            """
        fix strip { displacement = (2 * x, 0) }
        expect min(stress.xx) = 2
        expect reaction(strip.xmax).x = 2
        """)
        .verify();
  }

  @Test
  void aRollerReactsOnlyAlongWhatItHolds() {
    PULLED
        .plus(
            """
        load strip.ymax { pressure = 2 }
        expect norm(reaction(strip.xmin) - (-1, 0)) < 1e-9
        expect norm(reaction(strip.ymin) - (0, 6)) < 1e-9
        """)
        .verify();
  }

  @Test
  void aReactionMayBeAskedOfMoreOrLessThanOneSupport() {
    PULLED
        .plus(
            """
        load strip.ymax { pressure = 2 }
        expect norm(reaction(strip) - (-1, 6)) < 1e-9
        expect norm(reaction(strip.boundary) - (-1, 6)) < 1e-9
        expect norm(reaction(strip where x == 0) - (-1, 0)) < 1e-9
        expect reaction(strip.ymin where x < 1.5).y + reaction(strip.ymin where x >= 1.5).y = 6
        expect reaction(strip where x <= 1).x = -1
        expect reaction(strip where x <= 1).y = 2 + 1 / 6
        """)
        .verify();
  }
}
