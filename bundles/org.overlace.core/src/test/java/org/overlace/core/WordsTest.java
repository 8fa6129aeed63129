package org.overlace.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "100, 100",
    "0.30000000000000004, 0.3",
    "-1234567, -1234570",
    "0.0001, 0.0001",
    "0.000025, 2.5e-5",
    "2.1e11, 2.1e11",
    "999999999.9, 1e9",
    "NaN, NaN"
  })
  void aNumberHasSixDigitsAndNoTrailingZeros(double value, String expected) {
    assertEquals(expected, Words.number(value));
  }

  @Test
  void listsAndVectorsReadAsPeopleWriteThem() {
    assertEquals("", Words.list(List.of(), "or"));
    assertEquals("a", Words.list(List.of("a"), "or"));
    assertEquals("a, b and c", Words.list(List.of("a", "b", "c"), "and"));
    assertEquals("(1, 2.5)", Words.vector(new double[] {1, 2.5, 3}, 2));
  }

  @Test
  void onlyNearWordsAreSuggestedAndTheNearestFirst() {
    List<String> keys = List.of("fraction", "traction", "young", "ux");
    assertEquals(List.of("traction", "fraction"), Words.nearest("tractoin", keys));
    assertEquals(" Did you mean 'young'?", Words.suggestion("YUONG", keys));
    assertEquals("", Words.suggestion("density", keys));
  }
}
