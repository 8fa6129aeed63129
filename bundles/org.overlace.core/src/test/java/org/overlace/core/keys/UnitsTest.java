package org.overlace.core.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class UnitsTest {
  @Test
  void aLabelTakesTheFamiliarNameWhereThereIsOne() {
    assertEquals("Pa", Units.SI.label(Dimension.STRESS));
    assertEquals("W/m^2", Units.SI.label(Dimension.POWER.per(Dimension.AREA)));
    assertEquals("MPa", new Units("mm", "N", "s", "K").label(Dimension.STRESS));
    assertEquals("psi", new Units("in", "lbf", "s", "degF").label(Dimension.STRESS));
  }

  @Test
  void anyOtherLabelHasOneReading() {
    var units = new Units("ft", "kip", "h", "degF");
    assertEquals("", units.label(Dimension.NONE));
    assertEquals("degF", units.label(Dimension.TEMPERATURE));
    assertEquals("1/degF", units.label(Dimension.TEMPERATURE_DIFFERENCE.power(-1)));
    assertEquals("kip*ft", units.label(Dimension.ENERGY));
    assertEquals("kip/(ft^2*h)", units.label(Dimension.POWER.per(Dimension.VOLUME)));
  }
}
