/**
 * What an enrichment is written with: functions, where they apply, and the surfaces that cut cells.
 * Start at {@link org.overlace.core.enrich.Enricher}.
 */
@NullMarked
package org.overlace.core.enrich;

import org.jspecify.annotations.NullMarked;
