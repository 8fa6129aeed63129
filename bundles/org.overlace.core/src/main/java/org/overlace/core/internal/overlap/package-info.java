/** Finds where a patch lies on its base, and says what is wrong when it does not fit. */
@NullMarked
package org.overlace.core.internal.overlap;

import org.jspecify.annotations.NullMarked;
