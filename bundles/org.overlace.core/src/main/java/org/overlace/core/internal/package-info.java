/** The engine behind the platform's interfaces. */
@NullMarked
package org.overlace.core.internal;

import org.jspecify.annotations.NullMarked;
