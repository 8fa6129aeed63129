/** Checks the types and dimensions of expressions, and turns them into terms. */
@NullMarked
package org.overlace.language.internal.value;

import org.jspecify.annotations.NullMarked;
