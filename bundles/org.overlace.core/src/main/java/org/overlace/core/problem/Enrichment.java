package org.overlace.core.problem;

import org.overlace.core.keys.Configured;
import org.overlace.core.spi.EnrichmentKind;

/** Functions added to a part's space. */
public record Enrichment(String name, Part part, Configured<EnrichmentKind> kind) {}
