package org.overlace.core.spi;

import org.overlace.core.keys.Settings;
import org.overlace.fem.Space;
import org.overlace.runtime.Work;

/** Adds functions to a space. Extension point {@code org.overlace.core.enrichments}. */
public interface EnrichmentKind extends Contribution {
  /** A space that has the functions of the given one, under the same numbers, and more. */
  Space enrich(Space space, Settings settings, Work work);
}
