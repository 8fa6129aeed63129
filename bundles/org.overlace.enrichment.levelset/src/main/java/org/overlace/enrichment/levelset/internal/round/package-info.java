/** Circles and spheres, and the known fields around round holes. */
@NullMarked
package org.overlace.enrichment.levelset.internal.round;

import org.jspecify.annotations.NullMarked;
