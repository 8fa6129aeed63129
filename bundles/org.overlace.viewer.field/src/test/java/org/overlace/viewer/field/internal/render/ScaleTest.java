package org.overlace.viewer.field.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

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

  @Test
  void roundingNoiseIsAConstantField() {
    assertTrue(new Shading(new double[] {100, 100 + 1e-9}, 0).isConstant());
    assertEquals(new Interval(0, 0), new Shading(new double[] {-1e-12, 3e-12}, 100).range());
    assertFalse(new Shading(new double[] {-1e-12, 3e-12}, 3e-12).isConstant());
  }

  @Test
  void valuesThatAreNotFiniteStayOutOfTheRange() {
    var shading = new Shading(new double[] {Double.NaN, 2, Double.POSITIVE_INFINITY, 5}, 0);
    assertEquals(new Interval(2, 5), shading.range());
    assertEquals(3, shading.peak());
  }

  @Test
  void theColourMapsLightnessRisesEvenly() {
    double step = (lightness(1) - lightness(0)) / 16;
    assertTrue(step > 3);
    for (int i = 0; i < 16; i++) {
      assertEquals(step, lightness((i + 1) / 16.0) - lightness(i / 16.0), 0.3 * step);
    }
  }

  /** CIE L*, which the map is not built from. */
  private static double lightness(double level) {
    int colour = ColourMap.colour(level);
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
