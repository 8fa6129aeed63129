/** Run As for models, and launch configurations that keep their settings. */
@NullMarked
package org.overlace.ui.launch.internal;

import org.jspecify.annotations.NullMarked;
