/** The tie by radial basis functions. */
@NullMarked
package org.overlace.coupling.rbf.internal;

import org.jspecify.annotations.NullMarked;
