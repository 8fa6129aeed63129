/** The commands that solve, check and compare a model, and their job. */
@NullMarked
package org.overlace.ui.internal.solve;

import org.jspecify.annotations.NullMarked;
