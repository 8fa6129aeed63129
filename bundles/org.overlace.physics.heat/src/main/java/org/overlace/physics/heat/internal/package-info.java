/** Steady heat conduction and thermal materials. */
@NullMarked
package org.overlace.physics.heat.internal;

import org.jspecify.annotations.NullMarked;
