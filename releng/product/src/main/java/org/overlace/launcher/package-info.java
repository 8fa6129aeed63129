/** Starts the workbench without a native launcher. */
@NullMarked
package org.overlace.launcher;

import org.jspecify.annotations.NullMarked;
