/** Checks a model against what the contributions declare, and builds its problem on the way. */
@NullMarked
package org.overlace.language.internal.check;

import org.jspecify.annotations.NullMarked;
