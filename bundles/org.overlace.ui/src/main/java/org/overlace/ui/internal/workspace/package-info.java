/** The window's layout, and the ways in which models enter the workspace. */
@NullMarked
package org.overlace.ui.internal.workspace;

import org.jspecify.annotations.NullMarked;
