/** What the editor, Solve and the Results view share. */
@NullMarked
package org.overlace.ui.internal;

import org.jspecify.annotations.NullMarked;
