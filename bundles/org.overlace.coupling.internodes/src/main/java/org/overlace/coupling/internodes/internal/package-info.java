/** The Internodes tie. */
@NullMarked
package org.overlace.coupling.internodes.internal;

import org.jspecify.annotations.NullMarked;
