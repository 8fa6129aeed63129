/** Assembles and solves the linear system of a structure. */
@NullMarked
package org.overlace.core.internal.system;

import org.jspecify.annotations.NullMarked;
