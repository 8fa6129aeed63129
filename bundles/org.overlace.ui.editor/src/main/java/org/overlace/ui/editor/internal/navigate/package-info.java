/** The outline, and links to definitions and files. */
@NullMarked
package org.overlace.ui.editor.internal.navigate;

import org.jspecify.annotations.NullMarked;
