package org.overlace.tests.editor;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overlace.language.Language;
import org.overlace.tests.Model;

/** The editor and the reference manual know the figures of enrichments and studies. */
class FiguresTest {
  private static final String NAMED =
      "enrich plate with hole as bore { level_set = x }¶solve enrichment_contract as trial¶solve enrichment_contract¶";

  @ParameterizedTest
  @CsvSource({
    "bore, fraction, The share of the part",
    "trial, patch_test, energy norm",
    "enrichment_contract, patch_test, energy norm"
  })
  void theyAreProposedAndExplained(String owner, String figure, String words) {
    assertTrue(Editing.plate(NAMED + "report r = |").proposals().contains(owner));
    assertTrue(Editing.plate(NAMED + "report r = " + owner + ".|").proposals().contains(figure));
    assertTrue(
        Editing.plate(NAMED + "report r = " + owner + ".|" + figure).hover().contains(words));
    assertTrue(
        new Language(Model.CONTRIBUTIONS)
            .reference()
            .matches("(?s).*\\| `" + figure + "` \\|[^\\n]*" + words + ".*"));
  }

  @Test
  void aStudyWithoutFiguresIsNoValue() {
    assertFalse(Editing.plate(NAMED + "report r = |").proposals().contains("first"));
  }
}
