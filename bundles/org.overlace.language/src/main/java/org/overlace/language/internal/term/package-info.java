/** Scalar formulas as graphs with their constants folded, and the closures made from them. */
@NullMarked
package org.overlace.language.internal.term;

import org.jspecify.annotations.NullMarked;
