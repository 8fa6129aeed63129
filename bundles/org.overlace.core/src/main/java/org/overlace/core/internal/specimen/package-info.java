/** The platform's side of local problems. */
@NullMarked
package org.overlace.core.internal.specimen;

import org.jspecify.annotations.NullMarked;
