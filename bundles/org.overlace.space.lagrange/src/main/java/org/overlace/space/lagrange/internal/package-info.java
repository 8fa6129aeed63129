/** The mesh's own elements as a space. */
@NullMarked
package org.overlace.space.lagrange.internal;

import org.jspecify.annotations.NullMarked;
