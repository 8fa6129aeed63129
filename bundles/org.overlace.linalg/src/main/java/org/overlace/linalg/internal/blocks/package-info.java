/** Loops over long vectors and over rows of small dense blocks. */
@NullMarked
package org.overlace.linalg.internal.blocks;

import org.jspecify.annotations.NullMarked;
