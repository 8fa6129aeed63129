/** Curves: a field along a line, the convergence of a solve, and sweeps. */
@NullMarked
package org.overlace.viewer.plot.internal;

import org.jspecify.annotations.NullMarked;
