/** Algebraic multigrid, and the choice between it and the direct solver. */
@NullMarked
package org.overlace.solver.amg.internal;

import org.jspecify.annotations.NullMarked;
