package org.overlace.tests.overlay;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.overlace.core.Message;
import org.overlace.tests.Model;

/** What the user is told about a patch that lies in the wrong place. */
class PlacementTest {
  private static final String INSIDE = Plates.rectangle("patch", 20, 20, 80, 80);

  private static Model coupled(String patch, String couple) {
    return Plates.square(patch, couple, Plates.UNIFORM);
  }

  private static Model coupled(String patch) {
    return coupled(patch, "couple patch to plate");
  }

  private static String scaled(double factor) {
    return Plates.part(
        "patch",
        "box(min = %1$s * (20, 20), max = %1$s * (80, 80), cells = (9, 9), element = quad4)"
            .formatted(factor));
  }

  @Test
  void aPatchInTheRightPlaceIsNotWarnedOf() {
    coupled(INSIDE).solve().assertNoWarning();
  }

  @Test
  void aPatchThatMissesShowsBothBoxesAndNoIdleHint() {
    Message error =
        coupled(Plates.rectangle("patch", 220, 20, 280, 80))
            .assertError(8, "does not overlap", "(220, 20) to (280, 80)", "(0, 0) to (100, 100)");
    assertFalse(error.text().contains("unit"));
  }

  @Test
  void aWrongUnitIsSuggestedWithItsFactor() {
    coupled(scaled(1000)).assertError(8, "divided by 1000");
    coupled(scaled(25.4)).assertError(8, "divided by 25.4");
  }

  @Test
  void aPatchThatItsUnitShrankIntoACornerIsRefused() {
    coupled(scaled(0.001)).assertError(8, "multiplied by 1000");
  }

  @Test
  void partsInTheWrongOrderAreToldSo() {
    coupled(INSIDE, "couple plate to patch").assertError(8, "The patch is named first");
  }

  @Test
  void aGlueBoundaryThatEndsInsideTheBaseIsRefused() {
    coupled(INSIDE, "couple patch.xmin to plate").assertError(8, "ends inside the base");
  }

  @Test
  void aBoundaryOutsideTheBaseGluesNothing() {
    coupled(Plates.rectangle("patch", 60, 0, 140, 100), "couple patch.xmax to plate")
        .assertError(8, "nothing to glue", "patch.xmin");
  }

  @Test
  void aPatchWhoseOnlyInnerBoundaryIsAHoleNamesTheCandidate() {
    Model.of(
            String.join(
                "\n",
                "material m : elastic { young = 1  poisson = 0 }",
                Plates.rectangle("plate", -12, -12, 12, 12),
                Plates.ring("patch", 0, 0),
                "couple patch to plate",
                Plates.UNIFORM))
        .assertError(4, "not clear which boundary", "patch.hole");
  }

  @Test
  void gluingAHoleIsWarnedOf() {
    coupled(Plates.ring("patch", 50, 50), "couple patch.boundary to plate")
        .solve()
        .assertWarning("patch.hole", "fills that hole");
  }

  @Test
  void aPatchThatStopsJustShortOfTheBoundaryIsWarnedOf() {
    Plates.square(
            Plates.rectangle("patch", 20, 50, 80, 99),
            "couple patch.boundary where x == 20 or x == 80 or y == 50 to plate",
            "fix plate.xmin { displacement = (0, 0) }",
            "solve static")
        .solve()
        .assertWarning("stops 1 short");
  }

  @Test
  void theRestOfABaseThatAPatchCutsOffIsWarnedOf() {
    Plates.square(
            Plates.rectangle("patch", 20, 0, 60, 100),
            "couple patch.xmin to plate",
            "fix plate.xmin { displacement = (0, 0) }",
            "solve static")
        .solve()
        .assertWarning("removed as a void");
  }

  @Test
  void aForgottenThicknessIsWarnedOf() {
    coupled(INSIDE.replace("plane", "thickness = 3  plane"))
        .solve()
        .assertWarning("3 times as stiff", "thickness");
  }

  @Test
  void aSecondMaterialOfTheBaseThatThePatchLacksIsWarnedOf() {
    coupled(INSIDE)
        .plus(
            "material soft : elastic { young = 2e4  poisson = 0.3 }  assign soft to plate where x >= 70")
        .solve()
        .assertWarning("10 times as stiff");
  }

  @Test
  void aGlueZoneThatIsTooNarrowOrTooWideIsWarnedOf() {
    coupled(INSIDE, "couple patch to plate { width = 4 }")
        .solve()
        .assertWarning("less than one cell");
    coupled(INSIDE, "couple patch to plate { width = 40 }").solve().assertWarning("fills all");
    coupled(Plates.ring("patch", 50, 50), "couple patch to plate { width = 33 }")
        .solve()
        .assertWarning("glue zone");
  }

  @Test
  void circularAndRepeatedCouplingsAreRefused() {
    coupled(INSIDE, "couple patch to plate\ncouple plate to patch").assertError(9, "on itself");
    coupled(INSIDE, "couple patch to plate\ncouple patch to plate as again")
        .assertError(9, "already coupled");
  }

  @Test
  void constantWeightsNeedThePublishedForm() {
    coupled(INSIDE, "couple patch to plate { weights = constant }")
        .assertError(8, "consistent = false");
  }
}
