/** Smoothed-aggregation multigrid, and its use under constraints. */
@NullMarked
package org.overlace.linalg.internal.multigrid;

import org.jspecify.annotations.NullMarked;
