package org.overlace.tests.views;

import org.overlace.core.result.Result;
import org.overlace.language.Language;
import org.overlace.render.Component;
import org.overlace.tests.Model;

/** Models with answers in closed form. */
final class Samples {
  /**
   * Two layers of a sheet, a patch and a tie. The temperature is 10 x, and then 5 more for each x.
   */
  static final String SHEET =
      """
      param hot = 130
      material soft : thermal { conductivity = 1 }
      material hard : thermal { conductivity = 2 }
      part base : heat {
        mesh = box(min = (0, 0), max = (10, 10), cells = (5, 5), element = quad8)
        material = soft
      }
      part patch : heat {
        mesh = box(min = (1.5, 1.3), max = (7.7, 8.5), cells = (6, 7), element = tri3)
        material = soft
      }
      part tab : heat {
        mesh = box(min = (10, 0), max = (16, 10), cells = (2, 3), element = quad4)
        material = hard
      }
      couple patch to base as glue { width = 2 }
      couple tab.xmin to base.xmax as seam
      fix base.xmin { temperature = 0 }
      fix tab.xmax { temperature = hot }
      solve static
      report middle = at(temperature, (5, 5))
      expect middle = 50 within 1e-6
      """;

  static final Language LANGUAGE = new Language(Model.CONTRIBUTIONS);

  private Samples() {}

  static double temperature(double x) {
    return x < 10 ? 10 * x : 50 + 5 * x;
  }

  static Component component(Result result, String title) {
    return Component.all(result).stream()
        .filter(each -> each.title().equals(title))
        .findFirst()
        .orElseThrow();
  }
}
