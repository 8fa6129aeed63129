/** The mortar tie. */
@NullMarked
package org.overlace.coupling.mortar.internal;

import org.jspecify.annotations.NullMarked;
