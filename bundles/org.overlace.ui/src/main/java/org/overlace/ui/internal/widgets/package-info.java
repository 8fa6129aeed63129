/** Widgets that Overlace's own viewers share. */
@NullMarked
package org.overlace.ui.internal.widgets;

import org.jspecify.annotations.NullMarked;
