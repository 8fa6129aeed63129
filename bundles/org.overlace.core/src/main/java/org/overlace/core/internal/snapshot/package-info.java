/** A structure and its fields as plain data, which viewers draw and saved results hold. */
@NullMarked
package org.overlace.core.internal.snapshot;

import org.jspecify.annotations.NullMarked;
