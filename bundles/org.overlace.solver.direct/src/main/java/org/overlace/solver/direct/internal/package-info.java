/** The multifrontal solver as a contribution. */
@NullMarked
package org.overlace.solver.direct.internal;

import org.jspecify.annotations.NullMarked;
