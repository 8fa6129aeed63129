/** The Arlequin volume coupling. */
@NullMarked
package org.overlace.coupling.arlequin.internal;

import org.jspecify.annotations.NullMarked;
