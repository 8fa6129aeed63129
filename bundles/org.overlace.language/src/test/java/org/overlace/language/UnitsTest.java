package org.overlace.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.ModelException;
import org.overlace.core.keys.Field;
import org.overlace.core.result.Outcome;
import org.overlace.language.internal.units.WrittenUnit;

class UnitsTest {
  /** The sizes are the defined ones of the SI brochure and of NIST Special Publication 811. */
  @ParameterizedTest
  @CsvSource({
    "N/mm2, MPa, 1",
    "N/mm², Pa, 1e6",
    "ksi, MPa, 6.894757293168",
    "psi, lbf/in^2, 1",
    "lbf, N, 4.4482216152605",
    "ft, m, 0.3048",
    "t/mm^3, kg m^-3, 1e12",
    "mW/(mm*K), W/m/K, 1",
    "1/degF, 1/K, 1.8",
    "kN.m, J, 1000",
    "µm, mm, 1e-3",
    "MPa*m^0.5, N/mm^(3/2), 31.622776601684",
    "rev, deg, 360",
    "slug, kg, 14.593902937206",
    "bar, kPa, 100",
    "h, s, 3600",
    "g/cm3, kg/L, 1"
  })
  void aUnitHasItsDefinedSize(String unit, String other, double ratio) {
    WrittenUnit first = WrittenUnit.parse(unit);
    WrittenUnit second = WrittenUnit.parse(other);
    assertEquals(ratio, first.size() / second.size(), 1e-12 * ratio);
    assertEquals(first.length(), second.length(), 0);
    assertEquals(first.force(), second.force(), 0);
    assertEquals(first.time(), second.time(), 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "N/", "(N", "N)", "m^", "W/m*K", "W/mK", "C", "furlong", "m^99", "10"})
  void whatIsNoUnitOrIsAmbiguousIsRefused(String text) {
    assertThrows(ModelException.class, () -> WrittenUnit.parse(text));
  }

  @Test
  void aRatioOfLikeQuantitiesIsTheSameInAnyModelUnits() {
    String[] lengths = {"m", "mm", "in", "ft", "um"};
    String[] forces = {"N", "kN", "lbf", "kip"};
    String[] times = {"s", "ms", "h"};
    var random = new Random(5);
    for (int trial = 0; trial < 60; trial++) {
      String units =
          "units ["
              + lengths[random.nextInt(5)]
              + "], ["
              + forces[random.nextInt(4)]
              + "], ["
              + times[random.nextInt(3)]
              + "]";
      String report =
          "report r = sqrt(200 [GPa] / 8000 [kg/m^3]) / 1 [km/s] + 3 [kW] * 2 [s] / 1 [kN*m]";
      assertEquals(
          11, Models.value(Models.PLATE.replace("units [mm], [N]", units) + report), 1e-11, units);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      K    | temperature | 20 [degC]                                | 293.15
      K    | temperature | -40 [degF]                               | 233.15
      K    | temperature | 20 [degC] + 5 [K]                        | 298.15
      K    | temperature | (20 [degC] + 100 [degC]) / 2             | 333.15
      K    | temperature | 20 [degC] + 80 [degC] * x / 4 [mm]       | 313.15
      K    | temperature | if(x < 0, 300 [K], 212 [degF])           | 373.15
      K    | rise        | 10 [degC]                                | 10
      K    | rise        | 100 [degC] - 68 [degF]                   | 80
      K    | rise        | 373.15 [K] - 20 [degC]                   | 80
      degC | temperature | 293.15 [K]                               | 20
      degC | temperature | 293.15 [K] + 10 * x                      | 30
      degC | temperature | 20                                       | 20
      degC | rise        | 9 [degF]                                 | 5
      degF | temperature | 100 [degC]                               | 212
      degF | rise        | 10 [K]                                   | 18
      """)
  void aTemperatureMovesItsZeroAndADifferenceDoesNot(
      String unit, String key, String expression, double expected) {
    String text = inDegrees(unit) + "fix plate { " + key + " = " + expression + " }";
    Field field =
        Models.problem(text)
            .supports()
            .get(0)
            .settings()
            .get(key.equals("rise") ? Toys.RISE : Toys.TEMPERATURE);
    assertEquals(expected, field.at(1, 0, 0, 0), 1e-10);
  }

  @Test
  void aSumWhoseZeroIsUnclearIsRefused() {
    Models.only(
        Models.check(inDegrees("degC") + "fix plate { temperature = 20 + 5 [K] }"),
        "zero is unclear");
  }

  @Test
  void expectationsKnowTemperaturesFromDifferences() {
    Outcome outcome =
        Models.solved(
            inDegrees("degC")
                + """
            report hot = max(temperature)
            report span = hot - min(temperature)
            expect hot = 303.15 [K] within 0.001 [degF]
            expect span = 10 [K] within 0.001 [degC]
            expect span = 18 [degF]
            expect hot - 68 [degF] = 10
            """);
    assertEquals(
        List.of("degC", "K"), outcome.reports().stream().map(Outcome.Report::unit).toList());
  }

  private static String inDegrees(String unit) {
    return Models.PLATE.replace("[N]", "[N], [" + unit + "]");
  }
}
