/** Finds where two parts touch, and says what is wrong when they do not. */
@NullMarked
package org.overlace.core.internal.ties;

import org.jspecify.annotations.NullMarked;
