/** Completion and hovers. */
@NullMarked
package org.overlace.ui.editor.internal.assist;

import org.jspecify.annotations.NullMarked;
