/** Holes and inclusions. */
@NullMarked
package org.overlace.enrichment.levelset.internal;

import org.jspecify.annotations.NullMarked;
