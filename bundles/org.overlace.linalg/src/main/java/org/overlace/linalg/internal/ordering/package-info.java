/** Fill-reducing ordering and the tree of fronts that follows from it. */
@NullMarked
package org.overlace.linalg.internal.ordering;

import org.jspecify.annotations.NullMarked;
