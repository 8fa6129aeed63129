/** Progress, cancellation and parallel loops. */
@NullMarked
package org.overlace.runtime;

import org.jspecify.annotations.NullMarked;
