/** The uniform-strain tie. */
@NullMarked
package org.overlace.coupling.uniformstrain.internal;

import org.jspecify.annotations.NullMarked;
