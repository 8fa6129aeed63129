/** The tie by stabilised multipliers on their own mesh. */
@NullMarked
package org.overlace.coupling.stabilized.internal;

import org.jspecify.annotations.NullMarked;
