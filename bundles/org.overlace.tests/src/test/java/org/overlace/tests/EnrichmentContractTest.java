package org.overlace.tests;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.enrich.Detail;
import org.overlace.core.enrich.Enricher;
import org.overlace.core.enrich.LocalFunctions;
import org.overlace.core.enrich.LocalSpace;
import org.overlace.core.spi.Contributions;
import org.overlace.core.spi.EnrichmentKind;

/** The contract passes sound enrichments, and says what is wrong with others. */
class EnrichmentContractTest {
  private static final LocalFunctions WAVE =
      (place, values, gradients) -> {
        values[0] = Math.sin(place.position()[0]);
        gradients[0] = Math.cos(place.position()[0]);
      };

  private static Model model(String physics, String mesh, String statement) {
    return Model.of(
        """
        material one : elastic, thermal { young = 1  poisson = 0.3  conductivity = 1 }
        material two : elastic, thermal { young = 9  poisson = 0.2  conductivity = 9 }
        part block : %s  mesh = box(%s)  material = one }
        enrich block with %s
        fix block.boundary { %s }
        solve enrichment_contract
        expect enrichment_contract.gradient_error < 1e-6
        expect enrichment_contract.patch_test < 1e-3
        """
            .formatted(
                physics,
                mesh,
                statement,
                physics.startsWith("heat") ? "temperature = x" : "ux = x  uy = 0"));
  }

  private static Model square(String physics, String statement) {
    return model(physics, "min = (0, 0), max = (1, 1), cells = (5, 5), element = tri6", statement);
  }

  private static Model with(String physics, LocalSpace space) {
    Enricher enricher = (settings, site) -> Detail.of(space);
    return square(physics, "trial")
        .with(
            Model.CONTRIBUTIONS.plus(
                EnrichmentKind.class,
                new Contributions.Entry<>("trial", "com.acme", "", enricher)));
  }

  private static Model everywhere(LocalFunctions functions) {
    return with("heat {", LocalSpace.on(node -> true, 1, functions));
  }

  @ParameterizedTest
  @ValueSource(strings = {"heat {", "elasticity { plane = stress", "elasticity { plane = strain"})
  void soundEnrichmentsPass(String physics) {
    with(physics, LocalSpace.on(node -> node % 2 == 0, 1, WAVE)).verify();
    square(physics, "crack { path = ((0, 0.45), (0.5, 0.5)) }").verify();
    square(physics, "inclusion { circles = ((0.5, 0.5, 0.3),)  material = two }").verify();
    square(
            physics,
            "hole { circles = ((0.5, 0.5, 0.2),)  functions = free  order = 2  logarithm = true }")
        .verify();
  }

  @Test
  void aSolidIsTestedToo() {
    model(
            "heat {",
            "min = (0, 0, 0), max = (1, 1, 1), cells = (2, 2, 2), element = hex8",
            "inclusion { level_set = x + y / 5 - 0.4  material = two }")
        .verify();
  }

  @Test
  void aWrongGradientIsShown() {
    everywhere(
            (place, values, gradients) -> {
              WAVE.evaluate(place, values, gradients);
              gradients[0] *= 1.01;
            })
        .assertError(4, "'trial' breaks the contract", "function 0 gives the gradient");
  }

  @Test
  void aJumpThatNoCutDeclaresFailsThePatchTest() {
    everywhere((place, values, gradients) -> values[0] = place.position()[0] < 0.47 ? 0 : 1)
        .assertError(4, "fails the patch test");
  }

  @Test
  void stateAndUndefinedValuesAndIdlenessAreRefused() {
    var calls = new AtomicInteger();
    everywhere(
            (place, values, gradients) -> values[0] = Math.floorDiv(calls.incrementAndGet(), 1250))
        .assertError(4, "breaks the contract");
    everywhere((place, values, gradients) -> values[0] = Double.NaN).assertError(4, "not finite");
    with("heat {", LocalSpace.on(node -> false, 1, WAVE)).assertError(4, "enriches no node");
  }
}
