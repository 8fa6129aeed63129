/** Nitsche's tie. */
@NullMarked
package org.overlace.coupling.nitsche.internal;

import org.jspecify.annotations.NullMarked;
