/** Errors as you type, their quick fixes, and the values of a solve in the lines. */
@NullMarked
package org.overlace.ui.editor.internal.problems;

import org.jspecify.annotations.NullMarked;
