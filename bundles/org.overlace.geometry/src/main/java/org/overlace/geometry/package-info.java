/** Search trees, convex clipping and the supermesh. */
@NullMarked
package org.overlace.geometry;

import org.jspecify.annotations.NullMarked;
