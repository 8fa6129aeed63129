/** Cracks that the mesh ignores, their stress intensity factors, and their growth. */
@NullMarked
package org.overlace.enrichment.crack.internal;

import org.jspecify.annotations.NullMarked;
