/** The Solve command and its job. */
@NullMarked
package org.overlace.ui.internal.solve;

import org.jspecify.annotations.NullMarked;
