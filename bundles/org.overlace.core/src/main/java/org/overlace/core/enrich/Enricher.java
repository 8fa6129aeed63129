package org.overlace.core.enrich;

import java.util.List;
import org.overlace.core.keys.Settings;
import org.overlace.core.result.Figure;
import org.overlace.core.spi.EnrichmentKind;
import org.overlace.fem.Space;
import org.overlace.runtime.Work;

/**
 * An enrichment that says what to add and leaves the rest to the platform: the partition of unity,
 * quadrature, dependent functions, supports and pictures. Extension point {@code
 * org.overlace.core.enrichments}.
 */
public interface Enricher extends EnrichmentKind {

  /**
   * What one {@code enrich} statement adds to its part.
   *
   * @throws org.overlace.core.ModelException if the settings do not suit the part
   */
  Detail detail(Settings settings, Site site);

  /** What a named statement offers to reports. Its detail must then have a {@link Gauge}. */
  default List<Figure> figures() {
    return List.of();
  }

  /**
   * Whether it may cut voids. Such enrichments come first, so that the others can see the voids.
   */
  default boolean cutsVoids() {
    return false;
  }

  /** The platform joins the details of a part in one space, so this adds nothing. */
  @Override
  default Space enrich(Space space, Settings settings, Work work) {
    return space;
  }
}
