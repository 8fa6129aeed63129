/** Sparse matrices and their solvers. */
@NullMarked
package org.overlace.linalg;

import org.jspecify.annotations.NullMarked;
