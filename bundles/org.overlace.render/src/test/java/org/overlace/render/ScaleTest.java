package org.overlace.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScaleTest {
  private static List<String> labels(double min, double max, int most) {
    return Ticks.within(new Interval(min, max), most).stream().map(Ticks.Tick::label).toList();
  }

  @Test
  void ticksAreRoundAndShareANotation() {
    assertEquals(List.of("100", "200", "300"), labels(5.3, 300.5, 5));
    assertEquals(List.of("-0.1", "0", "0.1", "0.2", "0.3"), labels(-0.12, 0.3, 6));
    assertEquals(List.of("0", "0.5e8", "1e8", "1.5e8"), labels(0, 1.7e8, 5));
    assertEquals(List.of(), labels(4, 4, 5));
  }

  @Test
  void ticksOfAnyRangeLieInItAndReadBackAsTheirValues() {
    var random = new Random(11);
    for (int trial = 0; trial < 500; trial++) {
      double min = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15);
      var range = new Interval(min, min + Math.abs(min) * Math.pow(10, random.nextDouble(-7, 2)));
      List<Ticks.Tick> ticks = Ticks.within(range, 9);
      assertTrue(ticks.size() >= 3 && ticks.size() <= 9, range.toString());
      for (Ticks.Tick tick : ticks) {
        assertTrue(tick.value() >= range.min() && tick.value() <= range.max());
        assertEquals(tick.value(), Double.parseDouble(tick.label()));
      }
      assertNotEquals(Ticks.label(range.min(), range), Ticks.label(range.max(), range));
    }
  }

  private static Extremes extremes(double size, double... values) {
    var finder = new Extremes.Finder();
    IntStream.range(0, values.length).forEach(cell -> finder.add(values[cell], size, 0, cell, 0));
    return finder.found();
  }

  @Test
  void roundingNoiseIsAConstantField() {
    assertNull(extremes(0, 100, 100 + 1e-9).greatest());
    assertEquals(new Interval(0, 0), extremes(100, -1e-12, 3e-12).range());
    assertNotNull(extremes(3e-12, -1e-12, 3e-12).greatest());
  }

  @Test
  void valuesThatAreNotFiniteStayOutOfTheRange() {
    Extremes found = extremes(0, Double.NaN, 2, Double.POSITIVE_INFINITY, 5);
    assertEquals(new Interval(2, 5), found.range());
    assertEquals(3, found.greatest().cell());
    assertEquals(1, found.least().cell());
  }

  @Test
  void aRangeWithOneEndGivenIsNeverEmptyAndASignedMapIsCentred() {
    var own = new Interval(-1, 4);
    assertEquals(new Interval(-1, 2), style(ColourMap.GREY, null, 2.0).range(own));
    assertEquals(new Interval(9, 14), style(ColourMap.GREY, 9.0, null).range(own));
    assertEquals(new Interval(-4, 4), style(ColourMap.BLUE_TO_RED, null, null).range(own));
  }

  private static FieldStyle style(ColourMap map, Double least, Double greatest) {
    return new FieldStyle(null, true, map, 0, least, greatest, 0, true);
  }

  @ParameterizedTest
  @EnumSource(ColourMap.class)
  void theLightnessOfAMapChangesEvenly(ColourMap map) {
    DoubleToIntFunction colours = map.colours(0);
    double end = map == ColourMap.BLUE_TO_RED ? 0.5 : 1;
    double step = (lightness(colours.applyAsInt(end)) - lightness(colours.applyAsInt(0))) / 16;
    assertTrue(step > 3);
    for (int i = 0; i < 16; i++) {
      assertEquals(
          step,
          lightness(colours.applyAsInt(end * (i + 1) / 16))
              - lightness(colours.applyAsInt(end * i / 16)),
          0.3 * step);
    }
  }

  /** CIE L*, which the map is not built from. */
  private static double lightness(int colour) {
    double luminance =
        0.2126 * linear(colour >> 16)
            + 0.7152 * linear((colour >> 8) & 0xFF)
            + 0.0722 * linear(colour & 0xFF);
    return 116 * Math.cbrt(luminance) - 16;
  }

  private static double linear(int channel) {
    return channel <= 10
        ? channel / 255.0 / 12.92
        : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
  }
}
