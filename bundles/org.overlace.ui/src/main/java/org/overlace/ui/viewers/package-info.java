/** The extension point {@code org.overlace.ui.viewers}. */
@NullMarked
package org.overlace.ui.viewers;

import org.jspecify.annotations.NullMarked;
