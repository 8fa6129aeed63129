/**
 * What the parts of the editor share. Each service of the generic editor is an extension of its
 * own.
 */
@NullMarked
package org.overlace.ui.editor.internal;

import org.jspecify.annotations.NullMarked;
