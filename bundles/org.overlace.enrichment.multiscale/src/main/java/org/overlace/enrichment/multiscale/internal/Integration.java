package org.overlace.enrichment.multiscale.internal;

import java.util.List;
import java.util.Locale;
import org.overlace.core.ModelException;
import org.overlace.core.enrich.Site;
import org.overlace.core.keys.Key;
import org.overlace.core.keys.Settings;
import org.overlace.mesh.CellType;

/** How enriched cells are integrated. */
enum Integration {
  AUTO,
  SAMPLED,
  FULL;

  static final Key<String> KEY =
      Key.word(
              "integration",
              List.of("auto", "sampled", "full"),
              "Whether an enriched cell is integrated over one unit cell at each Gauss point, or over all of its fine structure.")
          .byDefault("auto");

  /**
   * The quadrature points of one cell times its functions, past which their tables fill the memory.
   */
  private static final double MOST_ENTRIES = 3e7;

  static Integration of(Settings settings) {
    return valueOf(settings.get(KEY).toUpperCase(Locale.ROOT));
  }

  /** Refuses a cell with too many quadrature points. */
  static void requireAffordable(double points, Site site, int cell, int modes, Settings settings) {
    CellType type = site.mesh().type(cell);
    double functions =
        type.nodeCount() + (double) type.vertexCount() * modes * site.equation().components();
    if (points * functions > MOST_ENTRIES) {
      throw new ModelException(
          settings.location(KEY),
          ("A cell of '%s' would need %s quadrature points, and at most %s fit. Refine its mesh, coarsen that of"
                  + " '%s', or integrate by samples.")
              .formatted(
                  site.part().name(),
                  Math.round(points),
                  Math.round(MOST_ENTRIES / functions),
                  settings.get(Conditions.CELL).name()));
    }
  }
}
