/** The manual, in a view. */
@NullMarked
package org.overlace.ui.help.internal;

import org.jspecify.annotations.NullMarked;
