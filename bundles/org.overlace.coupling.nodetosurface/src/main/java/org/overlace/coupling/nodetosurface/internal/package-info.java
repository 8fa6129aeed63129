/** The node-to-surface tie. */
@NullMarked
package org.overlace.coupling.nodetosurface.internal;

import org.jspecify.annotations.NullMarked;
