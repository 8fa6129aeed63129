package org.overlace.core.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.Words;

class SettingsTest {
  private static final Location BLOCK = Location.of("a.ovl", 3);
  private static final Location ENTRY = Location.of("a.ovl", 4);
  private static final Key<Double> RATIO =
      Key.real("ratio", Dimension.NONE, "A ratio.").above(-1).atMost(0.5);

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.5000001, Double.NaN, Double.POSITIVE_INFINITY})
  void aNumberOutOfRangeIsRefusedAtItsEntry(double value) {
    var error =
        assertThrows(ModelException.class, () -> Settings.at(BLOCK).with(RATIO, value, ENTRY));
    assertEquals(
        "'ratio' must be above -1 and at most 0.5, but it is " + Words.number(value) + ".",
        error.getMessage());
    assertEquals(ENTRY, error.location());
  }

  @Test
  void aGivenValueBeatsTheDefaultAndLeavesEarlierSettingsAlone() {
    Key<Double> key = RATIO.byDefault(0.25);
    Settings empty = Settings.at(BLOCK);
    Settings given = empty.with(key, 0.5, ENTRY);
    assertEquals(List.of(0.25, 0.5), List.of(empty.get(key), given.get(key)));
    assertEquals(List.of(BLOCK, ENTRY), List.of(empty.location(key), given.location(key)));
    assertEquals(RATIO.range(), key.range());
    assertEquals(BLOCK, assertThrows(ModelException.class, () -> empty.get(RATIO)).location());
  }

  @Test
  void eachNumberOfAListIsCheckedAndAFieldWhereItIsRead() {
    Key<List<Field>> key = Key.tuple("young", 2, Dimension.STRESS, "Moduli.").above(0);
    assertThrows(
        ModelException.class,
        () -> Settings.NONE.with(key, List.of(Field.constant(1), Field.constant(0))));
    Field varying = (x, y, z, t) -> x;
    Field read = Settings.NONE.with(key, List.of(Field.constant(1), varying)).get(key).get(1);
    assertEquals(2, read.at(2, 0, 0, 0));
    assertEquals(
        "'young' must be above 0, but it is -2 at (-2, 1, 0).",
        assertThrows(ModelException.class, () -> read.at(-2, 1, 0, 0)).getMessage());
  }
}
