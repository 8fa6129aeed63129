/** The singular functions at the corner of a plane part and along the edge of a solid. */
@NullMarked
package org.overlace.enrichment.wedge.internal;

import org.jspecify.annotations.NullMarked;
