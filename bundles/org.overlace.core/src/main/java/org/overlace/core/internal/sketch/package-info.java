/** A model as it can be drawn before any solve. */
@NullMarked
package org.overlace.core.internal.sketch;

import org.jspecify.annotations.NullMarked;
