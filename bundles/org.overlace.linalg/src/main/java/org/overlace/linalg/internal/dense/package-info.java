/** Dense kernels and the storage they work on. */
@NullMarked
package org.overlace.linalg.internal.dense;

import org.jspecify.annotations.NullMarked;
