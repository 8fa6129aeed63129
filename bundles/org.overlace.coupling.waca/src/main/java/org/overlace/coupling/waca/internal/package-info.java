/** The tie by weighted average continuity. */
@NullMarked
package org.overlace.coupling.waca.internal;

import org.jspecify.annotations.NullMarked;
