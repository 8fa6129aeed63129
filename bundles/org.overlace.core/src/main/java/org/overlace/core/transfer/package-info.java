/** What the ties that interpolate one side's nodal values from the other's have in common. */
@NullMarked
package org.overlace.core.transfer;

import org.jspecify.annotations.NullMarked;
