/** Numeric factorisation and substitution, front by front. */
@NullMarked
package org.overlace.linalg.internal.frontal;

import org.jspecify.annotations.NullMarked;
