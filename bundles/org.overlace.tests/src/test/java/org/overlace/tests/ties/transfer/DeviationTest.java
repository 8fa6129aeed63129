package org.overlace.tests.ties.transfer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.overlace.core.result.Comparison;
import org.overlace.core.result.Outcome;
import org.overlace.language.Language;
import org.overlace.language.Request;
import org.overlace.runtime.Work;
import org.overlace.tests.Model;

/** The measures against a reference, on bars whose errors have closed forms. */
class DeviationTest {

  private static final String BARS =
"""
param q = 0
param end = 2
material m : thermal { conductivity = 1 }
part left : heat { mesh = box(min = (0,), max = (1,), cells = (1,), element = line2)  material = m }
part right : heat { mesh = box(min = (1,), max = (end,), cells = (3,), element = line2)  material = m }
couple right to left
fix left.xmin { temperature = 0 }
load right.xmax { flux = 1 }
load left.xmax { flux = q }
solve static
""";

  private static final Request MODEL = Request.of(Path.of("bars.ovl")).withText(BARS);

  private static Comparison compare(Request model, Request reference, String part) {
    return new Language(Model.CONTRIBUTIONS).compare(model, reference, part, Work.onAllCores());
  }

  private static double[] measures(Comparison.Row row) {
    assertEquals(
        List.of("E_U", "E_S", "E_sigma"),
        row.reports().stream().map(Outcome.Report::name).toList());
    return row.reports().stream().mapToDouble(report -> report.values().get(0)).toArray();
  }

  /** The reference has four times the flux in one of four cells, and the same in the others. */
  @Test
  void eachMethodIsMeasuredOnAllPartsOrOnOne() {
    Request reference = MODEL.withSetting("q", "3");
    for (Comparison.Row row : compare(MODEL, reference, null).rows()) {
      assertArrayEquals(new double[] {0.75, 0.75 / 4, 0.75}, measures(row), 1e-9, row.method());
    }
    assertArrayEquals(
        new double[] {0.75, 0, 0},
        measures(compare(MODEL, reference, "right").rows().get(0)),
        1e-9);
  }

  private static void assertRefused(Comparison comparison, String words) {
    assertEquals(Outcome.Status.INVALID, comparison.status());
    assertTrue(comparison.messages().get(0).text().contains(words), comparison::toString);
  }

  @Test
  void whatCannotBeMeasuredIsRefused() {
    assertRefused(compare(MODEL, MODEL, "rigth"), "Did you mean 'right'?");
    assertRefused(compare(MODEL, MODEL.withSetting("end", "1.2"), null), "outside the reference");
    assertRefused(compare(MODEL.withReport("E_S", "1"), MODEL, null), "Rename this report");
    assertRefused(compare(MODEL, MODEL.withSetting("size", "1"), null), "'size'");
  }
}
